package mate.diagnostic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private static final int LONGEST = 64;
  private static final int MOST_FILES = 2000;

  private Spelling() {}

  public static Optional<String> closest(String typed, Collection<String> names) {
    if (typed.length() > LONGEST) {
      return Optional.empty();
    }
    int allowed = typed.length() < 3 ? 1 : Math.max(2, typed.length() / 3);
    return names.stream()
        .filter(name -> distance(typed, name) <= Math.min(allowed, name.length() - 1))
        .min(
            Comparator.<String>comparingInt(name -> distance(typed, name))
                .thenComparing(name -> !letters(name).equals(letters(typed)))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** Two swapped letters are the likeliest of mistakes that are equally far. */
  private static List<Integer> letters(String name) {
    return name.chars().sorted().boxed().toList();
  }

  private static int distance(String one, String other) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
  }

  /** Help that names the closest file beside a missing one. */
  public static Optional<String> nearFile(Path missing) {
    Path folder = missing.toAbsolutePath().getParent();
    if (folder == null) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<String> names = files.limit(MOST_FILES).map(file -> "" + file.getFileName()).toList();
      return closest("" + missing.getFileName(), names)
          .map(name -> "the closest name is `" + missing.resolveSibling(name) + "`");
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }
}
