package mate.builder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.diagnostic.SourceFile;
import org.jspecify.annotations.Nullable;

/** Finds the nesC files that a VM refers to, directly or not, so that its folder can hold them. */
final class SourceCollector {
  private static final Pattern REFERENCE =
      Pattern.compile(
          "include\\s*[\"<]([^\">\\n]+)[\">]|includes\\s+([\\w, ]+);|src/(\\w+\\.s)\\b");

  private final SearchPath path;
  private final Map<String, Path> index;
  private final Set<String> provided;
  private final Set<String> seenWords = new HashSet<>();
  private final Map<String, SourceFile> found = new TreeMap<>();
  private final Deque<SourceFile> unscanned = new ArrayDeque<>();

  /** The provided files, generated or of a platform, are never taken from the search path. */
  SourceCollector(SearchPath path, Set<String> provided) {
    this.path = path;
    this.index = path.index();
    this.provided = provided;
  }

  Map<String, SourceFile> collect(Collection<SourceFile> roots) {
    unscanned.addAll(roots);
    while (!unscanned.isEmpty()) {
      scan(withoutComments(unscanned.remove().text()));
    }
    return found;
  }

  /** Any word may name a component. The pattern is slow, so it is tried only where it can match. */
  private void scan(String text) {
    Matcher reference = REFERENCE.matcher(text);
    char[] letters = text.toCharArray();
    int start = 0;
    for (int at = 0; at < letters.length; at++) {
      char c = letters[at];
      if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_') {
        continue;
      }
      String word = at == start ? "" : text.substring(start, at);
      if ((word.startsWith("include") || word.equals("src"))
          && reference.region(start, letters.length).lookingAt()) {
        takeNamed(reference);
      } else if (!word.isEmpty() && seenWords.add(word)) {
        take(word + ".nc");
      }
      start = at + 1;
    }
  }

  private void takeNamed(Matcher reference) {
    if (reference.group(2) != null) {
      Pattern.compile("[, ]+").splitAsStream(reference.group(2)).forEach(name -> take(name + ".h"));
    } else {
      take(reference.group(1) != null ? reference.group(1) : reference.group(3));
    }
  }

  private void take(String name) {
    Path file = name.contains("/") ? inSubfolder(name) : index.get(name);
    if (file != null && !provided.contains(name) && !found.containsKey(name)) {
      SourceFile source = Library.read(file);
      found.put(name, source);
      unscanned.add(source);
    }
  }

  /** A name that climbs out of its folder would be written outside the VM's, so it is left. */
  private @Nullable Path inSubfolder(String name) {
    if (!name.matches("(\\w[\\w.-]{0,99}/){1,9}\\w[\\w.-]{0,99}")) {
      return null;
    }
    return path.entries().stream()
        .map(e -> e.resolve(name))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }

  private static String withoutComments(String text) {
    StringBuilder code = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      boolean line = text.startsWith("//", at);
      if (line || text.startsWith("/*", at)) {
        int end = text.indexOf(line ? "\n" : "*/", at + 2);
        at = end < 0 ? text.length() : end + (line ? 0 : 2);
        code.append(' ');
      } else {
        int slash = text.indexOf('/', at + 1);
        int end = slash < 0 ? text.length() : slash;
        code.append(text, at, end);
        at = end;
      }
    }
    return code.toString();
  }
}
