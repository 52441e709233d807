package mate.tml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.Limits;
import mate.diagnostic.Span;

/** The parser's place among the words. */
final class Words {
  static final Set<String> KEYWORDS =
      Set.of(
          "token",
          "shared",
          "stored",
          "const",
          "enum",
          "startup",
          "base_startup",
          "int",
          "int16",
          "int32",
          "tokname",
          "void",
          "if",
          "else",
          "for",
          "while",
          "do",
          "switch",
          "goto",
          "break",
          "continue",
          "return",
          "subcall");

  private final List<Span> all;
  private int at;
  private int depth;

  Words(List<Span> all) {
    this.all = all;
  }

  Span peek(int ahead) {
    return all.get(Math.min(at + ahead, all.size() - 1));
  }

  String next() {
    return peek(0).text();
  }

  Span take() {
    Span word = peek(0);
    at = Math.min(at + 1, all.size() - 1);
    return word;
  }

  /** From that word to the last one taken. */
  Span from(Span first) {
    return first.to(all.get(Math.max(0, at - 1)));
  }

  boolean skip(String word) {
    boolean found = next().equals(word);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String word) {
    if (!skip(word)) {
      Span place = word.equals(";") && at > 0 ? all.get(at - 1).after() : peek(0);
      throw Diagnostic.error(
              Code.SYNTAX, place, "`" + word + "` should be here, not " + describeNext())
          .help("add it")
          .failure();
    }
  }

  static boolean isName(Span word) {
    return word.text().matches("[A-Za-z_]\\w*") && !KEYWORDS.contains(word.text());
  }

  Span name() {
    if (!isName(peek(0))) {
      throw unexpected(
          "a name",
          next().equals("*")
              ? "TML has no pointers; use an array or a tokname"
              : "write one, such as count");
    }
    return take();
  }

  Failure unexpected(String wanted, String help) {
    return Diagnostic.error(Code.SYNTAX, peek(0), wanted + " should be here, not " + describeNext())
        .help(help)
        .failure();
  }

  private String describeNext() {
    return next().isEmpty() ? "the end of the file" : "`" + next() + "`";
  }

  <T> T nested(Supplier<T> rule) {
    Limits.checkDepth(++depth, peek(0));
    try {
      return rule.get();
    } finally {
      depth--;
    }
  }

  /** Items with commas between them, up to and with the closing word. */
  <T> List<T> list(String closing, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    while (!next().equals(closing) && (items.isEmpty() || skip(",")) && !next().equals(closing)) {
      items.add(item.get());
    }
    expect(closing);
    return items;
  }
}
