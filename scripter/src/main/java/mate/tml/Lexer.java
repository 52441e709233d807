package mate.tml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Limits;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;

/**
 * Splits TML into words. They are not called tokens here, since that is the language's own term.
 */
final class Lexer {
  private static final Pattern WORD =
      Pattern.compile(
          "[\\s\\p{Z}]++|//[^\\n"
              + "]*+|(/\\*)|(#?\\w++|['\u2018](?:\\\\.|[^\\n"
              + "])['\u2019]|<<=|>>=|\\+\\+|--|<<|>>|&&|\\|\\||[-+*/%&|^<>=!]=|[-+*/%&|^<>=!~?:;,(){}\\[\\]])");
  private static final int LONGEST = 100;

  private Lexer() {}

  /** The last word is empty, and marks the end. */
  static List<Span> scan(SourceFile source) {
    List<Span> words = new ArrayList<>();
    String text = source.text();
    Matcher word = WORD.matcher(text);
    int at = 0;
    while (at < text.length()) {
      if (!word.region(at, text.length()).lookingAt()
          || (word.group(2) != null && word.end() - at > LONGEST)) {
        throw Diagnostic.error(Code.SYNTAX, source.span(at, at + 1), "this is not part of TML")
            .help("it has whole numbers and C's operators, and no strings, floats or pointers")
            .failure();
      }
      if (word.group(2) != null) {
        words.add(source.span(at, word.end()));
        Limits.checkTokens(words.size(), source.span(at, word.end()));
      }
      at = word.group(1) != null ? endOfComment(source, at) : word.end();
    }
    int end = words.isEmpty() ? 0 : words.get(words.size() - 1).end();
    words.add(source.span(end, end));
    return words;
  }

  private static int endOfComment(SourceFile source, int start) {
    int end = source.text().indexOf("*/", start + 2);
    if (end < 0) {
      throw Diagnostic.error(
              Code.SYNTAX, source.span(start, start + 2), "this comment is never closed")
          .help("end it with */")
          .failure();
    }
    return end + 2;
  }
}
