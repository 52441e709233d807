package mate.tinyscheme;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.Limits;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.wire.Bytes;

/** Reads source text as data. */
final class DatumReader {
  private static final String QUOTES = "\"\u201c\u201d";
  private static final String APOSTROPHES = "'\u2018\u2019";
  private static final String DELIMITERS = "();`," + QUOTES + APOSTROPHES;
  private static final Pattern INTEGER = Pattern.compile("(#[bodx])?([-+]?)(0x)?(\\p{XDigit}+)");
  private static final Pattern FLOAT = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");
  private static final Map<String, Integer> RADIXES = Map.of("#b", 2, "#o", 8, "#d", 10, "#x", 16);
  private static final Map<String, Integer> CONSTANTS =
      Map.of(
          "#t", 1, "#true", 1, "#f", 0, "#false", 0, "#\\space", 32, "#\\newline", 10, "#\\tab", 9);
  private static final int LONGEST_WORD = 200;

  private final SourceFile source;
  private final String text;
  private int at;
  private int tokens;
  private boolean ranOut;

  private DatumReader(SourceFile source) {
    this.source = source;
    this.text = source.text();
  }

  static List<Datum> read(SourceFile source) {
    return new DatumReader(source).all();
  }

  /** Whether more text could complete it. */
  static boolean isUnfinished(SourceFile source) {
    DatumReader reader = new DatumReader(source);
    try {
      reader.all();
      return false;
    } catch (Failure e) {
      return reader.ranOut;
    }
  }

  private List<Datum> all() {
    List<Datum> data = new ArrayList<>();
    while (skipBlanks(0)) {
      data.add(datum(0));
    }
    return data;
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** Says whether any text is left. */
  private boolean skipBlanks(int depth) {
    while (at < text.length()) {
      if (text.charAt(at) == ';') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (text.startsWith("#|", at)) {
        int end = text.indexOf("|#", at + 2);
        if (end < 0) {
          throw unclosed(at, "this comment", "end it with |#");
        }
        at = end + 2;
      } else if (text.startsWith("#;", at)) {
        at += 2;
        Limits.checkDepth(depth, source.span(at - 2, at));
        following(at - 2, depth);
      } else if (isBlank(text.charAt(at))) {
        at++;
      } else {
        return true;
      }
    }
    return false;
  }

  private Failure unclosed(int start, String what, String help) {
    ranOut = true;
    return error(start, start + 1, what + " is never closed", help);
  }

  private Failure error(int start, int end, String problem, String help) {
    return Diagnostic.error(Code.SYNTAX, source.span(start, end), problem).help(help).failure();
  }

  private Datum following(int start, int depth) {
    if (!skipBlanks(depth + 1)) {
      ranOut = true;
      throw error(start, start + 1, "nothing follows this", "add what is missing");
    }
    return datum(depth + 1);
  }

  private Datum datum(int depth) {
    int start = at;
    Limits.checkDepth(depth, source.span(at, at + 1));
    Limits.checkTokens(++tokens, source.span(at, at + 1));
    char first = text.charAt(at++);
    if (first == '(') {
      return list(start, depth);
    }
    if (first == ')') {
      throw error(
          start, at, "this `)` closes nothing", "remove it, or add the `(` that is missing");
    }
    if (first == '#' && text.startsWith("(", at)) {
      at++;
      if (list(start, depth) instanceof Datum.Group group && group.tail() == null) {
        return new Datum.Array(group.items(), group.span());
      }
      throw error(start, at, "a vector cannot have a dot", "remove the dot");
    }
    if (QUOTES.indexOf(first) >= 0) {
      return string(start);
    }
    if (DELIMITERS.indexOf(first) >= 0) {
      return abbreviation(start, depth);
    }
    if (first == '#' && text.startsWith("\\", at) && at + 1 < text.length()) {
      at += 2;
    }
    while (!endsWord(at)) {
      at++;
    }
    return word(source.span(start, at));
  }

  private boolean endsWord(int index) {
    return index == text.length()
        || isBlank(text.charAt(index))
        || DELIMITERS.indexOf(text.charAt(index)) >= 0;
  }

  private Datum abbreviation(int start, int depth) {
    boolean splices = text.startsWith(",@", start);
    at += splices ? 1 : 0;
    char mark = text.charAt(start);
    String name =
        splices
            ? "unquote-splicing"
            : mark == ',' ? "unquote" : mark == '`' ? "quasiquote" : "quote";
    Datum keyword = new Datum.Symbol(name, null, source.span(start, at));
    Datum quoted = following(start, depth);
    return new Datum.Group(List.of(keyword, quoted), null, source.span(start, at));
  }

  private Datum list(int start, int depth) {
    List<Datum> items = new ArrayList<>();
    Datum tail = null;
    while (skipBlanks(depth + 1)) {
      if (text.charAt(at) == ')') {
        return Datum.Group.of(items, tail, source.span(start, ++at));
      }
      boolean dot = text.charAt(at) == '.' && endsWord(at + 1);
      if (tail != null || (dot && items.isEmpty())) {
        throw error(
            at,
            at + 1,
            "a dot must come just before a list's last item",
            "write (a . b) or (a b . c)");
      }
      if (dot) {
        tail = following(at++, depth);
      } else {
        items.add(datum(depth + 1));
      }
    }
    throw unclosed(start, "this `(`", "add the `)` that is missing");
  }

  private Datum string(int start) {
    String closing = text.charAt(start) == '"' ? "\"" : QUOTES;
    StringBuilder content = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (closing.indexOf(c) >= 0) {
        return new Datum.Text(Bytes.of(content.toString().getBytes(UTF_8)), source.span(start, at));
      }
      if (c == '\\' && at < text.length()) {
        char escaped = text.charAt(at++);
        c = escaped == 'n' ? '\n' : escaped == 'r' ? '\r' : escaped == 't' ? '\t' : escaped;
      }
      content.append(c);
    }
    throw unclosed(start, "this string", "end it with \"");
  }

  private Datum word(Span span) {
    String word = span.text().toLowerCase(Locale.ROOT);
    if (word.length() > LONGEST_WORD) {
      throw Diagnostic.error(
              Code.LIMIT, span, "this word is longer than " + LONGEST_WORD + " characters")
          .help("check that this is the file you meant")
          .failure();
    }
    if (word.startsWith("#\\") && span.text().length() == 3) {
      return new Datum.Int(span.text().charAt(2), span);
    }
    Integer constant = CONSTANTS.get(word);
    if (constant != null) {
      return new Datum.Int(constant, span);
    }
    Matcher integer = INTEGER.matcher(word);
    if (integer.matches()) {
      int radix =
          integer.group(3) != null
              ? 16
              : integer.group(1) == null ? 10 : RADIXES.getOrDefault(integer.group(1), 10);
      if (integer.group(4).chars().allMatch(digit -> Character.digit(digit, radix) >= 0)) {
        return new Datum.Int(
            new BigInteger(integer.group(2) + integer.group(4), radix).intValue(), span);
      }
    }
    if (FLOAT.matcher(word).matches()) {
      return new Datum.Real(Float.parseFloat(word), span);
    }
    if (word.startsWith("#") || word.equals(".") || word.matches(".*[\\[\\]{}\\p{Cc}].*")) {
      throw error(
          span.start(),
          span.end(),
          "`" + span.text() + "` is neither a name nor a literal",
          "literals look like 12, #x1f, 1.5, #t, #\\a and \"text\"; lists use ( and )");
    }
    return new Datum.Symbol(word, null, span);
  }
}
