package mate.tml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Limits;
import mate.diagnostic.Span;

/** Parses expressions, with C's precedence. */
final class ExpressionParser {
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("==", "!="),
          List.of("<", ">", "<=", ">="),
          List.of("<<", ">>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  /** The names that have been subcalled, for the caller to take. */
  final List<String> callees = new ArrayList<>();

  private final Words words;
  private int open;

  /** Counted over a whole expression, since chains within chains would make a very deep tree. */
  private int operators;

  ExpressionParser(Words words) {
    this.words = words;
  }

  Tree.Expression expression() {
    operators = open++ == 0 ? 0 : operators;
    try {
      return words.nested(this::assignment);
    } finally {
      open--;
    }
  }

  private Tree.Expression assignment() {
    Span start = words.peek(0);
    Tree.Expression left = binary(0);
    if (words.skip("?")) {
      Tree.Expression then = expression();
      words.expect(":");
      return new Tree.Choice(left, then, expression(), words.from(start));
    }
    if (!words.next().matches("([-+*/%&|^]|<<|>>)?=")) {
      return left;
    }
    String operator = words.take().text().replace("=", "");
    return new Tree.Assignment(left, operator, expression(), false, words.from(start));
  }

  private int levelOfNext() {
    return IntStream.range(0, LEVELS.size())
        .filter(level -> LEVELS.get(level).contains(words.next()))
        .findFirst()
        .orElse(-1);
  }

  private Tree.Expression binary(int least) {
    Span start = words.peek(0);
    Tree.Expression left = unary();
    while (levelOfNext() >= least) {
      int level = levelOfNext();
      Limits.checkDepth(++operators, words.peek(0));
      left = new Tree.Binary(words.take().text(), left, binary(level + 1), words.from(start));
    }
    return left;
  }

  private Tree.Expression unary() {
    Span start = words.peek(0);
    Optional<Type> cast =
        words.next().equals("(") ? Type.named(words.peek(1).text()) : Optional.empty();
    if (cast.isPresent()) {
      words.take();
      words.take();
      words.expect(")");
      return new Tree.Cast(cast.get(), words.nested(this::unary), words.from(start));
    }
    if (!words.next().matches("[-+!~]|\\+\\+|--")) {
      Tree.Expression value = primary();
      return words.next().matches("\\+\\+|--")
          ? increment(value, words.take(), true, start)
          : value;
    }
    words.take();
    Tree.Expression operand = words.nested(this::unary);
    Span span = words.from(start);
    return switch (start.text()) {
      case "+", "-" ->
          new Tree.Binary(start.text(), new Tree.Literal(0, Type.INT, start), operand, span);
      case "!" -> new Tree.Binary("==", operand, new Tree.Literal(0, Type.INT, start), span);
      case "~" -> new Tree.Binary("^", operand, new Tree.Literal(-1, Type.INT, start), span);
      default -> increment(operand, start, false, start);
    };
  }

  private Tree.Expression increment(
      Tree.Expression target, Span operator, boolean givesOld, Span start) {
    return new Tree.Assignment(
        target,
        operator.text().substring(1),
        new Tree.Literal(1, Type.INT, operator),
        givesOld,
        words.from(start));
  }

  private Tree.Expression primary() {
    Span start = words.peek(0);
    if (words.skip("(")) {
      Tree.Expression inner = expression();
      words.expect(")");
      return inner;
    }
    if (words.skip("subcall")) {
      callees.add(words.next());
      Tree.Expression target = named();
      words.expect("(");
      return new Tree.Subcall(target, words.list(")", this::expression), words.from(start));
    }
    if (words.next().matches("\\d.*|['\u2018].*")) {
      return number(words.take());
    }
    if (!Words.isName(start)) {
      throw words.unexpected(
          "a value",
          words.next().matches("[*&]")
              ? "TML has no pointers"
              : "write a number, a name or a call");
    }
    if (!words.peek(1).text().equals("(")) {
      return named();
    }
    words.take();
    words.take();
    return new Tree.Call(start, words.list(")", this::expression), words.from(start));
  }

  Tree.Expression named() {
    Span name = words.name();
    if (!words.skip("[")) {
      return new Tree.Name(name);
    }
    Tree.Expression index = expression();
    words.expect("]");
    return new Tree.Indexed(name, index, words.from(name));
  }

  private static Tree.Expression number(Span word) {
    String text = word.text();
    if (!Character.isDigit(text.charAt(0))) {
      char last = text.charAt(text.length() - 2);
      int escape = text.length() == 4 ? "0tnr".indexOf(last) : -1;
      return new Tree.Literal(escape < 0 ? last : "\0\t\n\r".charAt(escape), Type.INT, word);
    }
    String digits = text.replaceFirst("[lL]$", "");
    boolean valid = digits.matches("0[0-7]{0,12}|[1-9]\\d{0,10}|0[xX]\\p{XDigit}{1,8}");
    if (!valid || Long.decode(digits) >= 1L << Integer.SIZE) {
      throw Diagnostic.error(Code.RANGE, word, "`" + text + "` is not a number of 32 bits")
          .help("numbers look like 12, 0x1f, 017 and 12L")
          .failure();
    }
    long value = Long.decode(digits);
    return new Tree.Literal(
        (int) value, value > Short.MAX_VALUE || !digits.equals(text) ? Type.LONG : Type.INT, word);
  }
}
