package mate.tml;

import java.util.Optional;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;

/** Computes what is known when compiling, exactly as the mote would. */
final class Folding {
  private Folding() {}

  static Optional<Symbols.Constant> of(Tree.Expression expression, Symbols symbols) {
    if (expression instanceof Tree.Literal literal) {
      return Optional.of(new Symbols.Constant(literal.value(), literal.type()));
    }
    if (expression instanceof Tree.Name name) {
      return symbols
          .find(name.span().text())
          .filter(Symbols.Constant.class::isInstance)
          .map(Symbols.Constant.class::cast)
          .filter(constant -> constant.type() != Type.NAME);
    }
    if (expression instanceof Tree.Cast cast
        && (cast.type() == Type.INT || cast.type() == Type.LONG)) {
      return of(cast.value(), symbols).map(value -> as(cast.type(), value.value()));
    }
    if (expression instanceof Tree.Choice choice) {
      return of(choice.test(), symbols)
          .flatMap(
              test ->
                  of(choice.then(), symbols)
                      .flatMap(
                          then ->
                              of(choice.otherwise(), symbols)
                                  .map(
                                      other ->
                                          as(
                                              common(then, other),
                                              (test.value() != 0 ? then : other).value()))));
    }
    if (expression instanceof Tree.Binary binary) {
      return of(binary.left(), symbols)
          .flatMap(
              left ->
                  of(binary.right(), symbols)
                      .flatMap(right -> apply(binary.operator(), left, right)));
    }
    return Optional.empty();
  }

  static Symbols.Constant require(Tree.Expression expression, Symbols symbols) {
    if (expression instanceof Tree.Name name) {
      symbols.require(name.span());
    }
    return of(expression, symbols)
        .orElseThrow(
            () ->
                Diagnostic.error(Code.TYPE, expression.span(), "this must be a constant")
                    .help("use numbers, and constants that are declared above")
                    .failure());
  }

  /**
   * Warns of such as 60 * 1000, whose author hardly meant it to wrap. The expression is a constant.
   */
  static void checkOverflow(Tree.Expression expression, Symbols symbols, Diagnostics diagnostics) {
    if (!(expression instanceof Tree.Binary binary)) {
      return;
    }
    checkOverflow(binary.left(), symbols, diagnostics);
    checkOverflow(binary.right(), symbols, diagnostics);
    int value = require(binary, symbols).value();
    int exact =
        require(
                new Tree.Binary(
                    binary.operator(),
                    new Tree.Cast(Type.LONG, binary.left(), binary.span()),
                    binary.right(),
                    binary.span()),
                symbols)
            .value();
    if (value != exact && !(binary.operator().equals("<<") && exact == (value & 0xFFFF))) {
      diagnostics.add(
          Diagnostic.warning(Code.RANGE, binary.span(), "this has 16 bits, and wraps to " + value)
              .help("for " + exact + ", make the first operand an int32, as in 60L * 1000"));
    }
  }

  static Symbols.Constant as(Type type, long value) {
    return new Symbols.Constant(type.wrap(value), type);
  }

  private static Type common(Symbols.Constant a, Symbols.Constant b) {
    return a.type() == Type.LONG ? Type.LONG : b.type();
  }

  private static Optional<Symbols.Constant> apply(
      String operator, Symbols.Constant left, Symbols.Constant right) {
    long a = left.value();
    long b = right.value();
    if (b == 0 && (operator.equals("/") || operator.equals("%"))) {
      return Optional.empty();
    }
    boolean allOut = b < 0 || b >= Integer.SIZE;
    Type type = common(left, right);
    return Optional.of(
        switch (operator) {
          case "+" -> as(type, a + b);
          case "-" -> as(type, a - b);
          case "*" -> as(type, a * b);
          case "/" -> as(type, a / b);
          case "%" -> as(type, a % b);
          case "&" -> as(type, a & b);
          case "|" -> as(type, a | b);
          case "^" -> as(type, a ^ b);
          case "<<" -> as(left.type(), allOut ? 0 : a << b);
          case ">>" -> as(left.type(), a >> (allOut ? Integer.SIZE : b));
          default -> as(Type.INT, holds(operator, a, b) ? 1 : 0);
        });
  }

  private static boolean holds(String operator, long a, long b) {
    return switch (operator) {
      case "<" -> a < b;
      case ">" -> a > b;
      case "<=" -> a <= b;
      case ">=" -> a >= b;
      case "==" -> a == b;
      case "!=" -> a != b;
      case "&&" -> a != 0 && b != 0;
      default -> a != 0 || b != 0;
    };
  }
}
