package mate.tinyscript;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Span;
import mate.vm.VmFunction;

/** Parses expressions by precedence climbing, and folds those that are constant. */
final class ExpressionParser {
  private static final int LARGEST_LITERAL = 0xFFFF;

  private final Tokens tokens;
  private final Scope scope;
  private final Set<Operator> warned = EnumSet.noneOf(Operator.class);

  /** An upper bound on the height of the tree that is being built. */
  private int depth;

  ExpressionParser(Tokens tokens, Scope scope) {
    this.tokens = tokens;
    this.scope = scope;
  }

  Expr expression() {
    return tighterThan(0);
  }

  Expr.Literal constant(String what) {
    Expr value = expression();
    if (value instanceof Expr.Literal literal) {
      return literal;
    }
    if (!(value instanceof Expr.Invalid)) {
      tokens.report(
          Diagnostic.error(
                  Code.SYNTAX, value.span(), what + " must be known before the script runs")
              .help("use numbers and constants only"));
    }
    return new Expr.Literal(1, value.span());
  }

  private Expr tighterThan(int level) {
    int outer = depth;
    try {
      tokens.checkDepth(++depth);
      Expr left = operand();
      for (Optional<Operator> next = infix(level); next.isPresent(); next = infix(level)) {
        tokens.checkDepth(++depth);
        Span sign = tokens.next().span();
        left = binary(next.get(), left, tighterThan(next.get().level()), sign);
      }
      return left;
    } finally {
      depth = outer;
    }
  }

  private Optional<Operator> infix(int level) {
    return Operator.of(tokens.peek(), false).filter(operator -> operator.level() > level);
  }

  private Expr binary(Operator operator, Expr left, Expr right, Span sign) {
    Span span = left.span().to(tokens.last());
    if ((operator == Operator.POWER || operator == Operator.IMP) && warned.add(operator)) {
      tokens.report(
          Diagnostic.warning(
                  Code.CHANGED_MEANING,
                  sign,
                  "Maté 2.2 computed `a " + operator.symbol() + " b` with a and b exchanged")
              .help("if this script was written to make up for that, exchange them back"));
    }
    if (left instanceof Expr.Invalid || right instanceof Expr.Invalid) {
      return new Expr.Invalid(span);
    }
    if (operator.divides() && right instanceof Expr.Literal divisor && divisor.value() == 0) {
      return invalid(
          Diagnostic.error(Code.RANGE, right.span(), "this divides by zero")
              .help("use another divisor"));
    }
    if (left instanceof Expr.Literal a && right instanceof Expr.Literal b) {
      return new Expr.Literal(operator.apply(a.value(), b.value()), span);
    }
    return new Expr.Binary(operator, left, right, sign, span);
  }

  private Expr invalid(Diagnostic error) {
    tokens.report(error);
    return new Expr.Invalid(requireNonNull(error.span()));
  }

  private Expr operand() {
    Token first = tokens.peek();
    Optional<Operator> prefix = Operator.of(first, true);
    if (prefix.isPresent()) {
      tokens.next();
      Expr operand = tighterThan(prefix.get().level());
      Span span = first.span().to(tokens.last());
      return operand instanceof Expr.Literal literal
          ? new Expr.Literal(prefix.get().apply(literal.value(), 0), span)
          : new Expr.Unary(prefix.get(), operand, span);
    }
    if (tokens.take("(")) {
      Expr inner = expression();
      tokens.expect(")", "close the `(` of line " + first.span().line());
      return inner;
    }
    return switch (first.kind()) {
      case NUMBER -> number(tokens.next());
      case NAME -> tokens.peek(1).is("(") ? value(call()) : named(tokens.next());
      default -> throw tokens.unexpected("a value", "write a number, a variable or a call");
    };
  }

  private Expr number(Token token) {
    String text = token.text().toLowerCase(Locale.ROOT);
    boolean hex = text.matches("0x\\p{XDigit}+");
    if (!hex && !text.matches("\\d+")) {
      return invalid(
          Diagnostic.error(Code.SYNTAX, token.span(), token.describe() + " is not a number")
              .help("numbers are whole, in decimal or in hex after 0x"));
    }
    String digits = text.replaceFirst("^(0x)?0*", "");
    int value =
        digits.length() > 6 ? Integer.MAX_VALUE : Integer.parseInt("0" + digits, hex ? 16 : 10);
    if (value > LARGEST_LITERAL) {
      return invalid(
          Diagnostic.error(Code.RANGE, token.span(), "this number does not fit 16 bits")
              .help(
                  "the largest is " + LARGEST_LITERAL + "; from 32768 up they count as negative"));
    }
    return new Expr.Literal((short) value, token.span());
  }

  private Expr named(Token name) {
    if (!tokens.peek().is("[")) {
      Optional<Integer> constant = scope.constant(name);
      if (constant.isPresent()) {
        return new Expr.Literal(constant.get(), name.span());
      }
      return scope
          .variable(name)
          .<Expr>map(variable -> new Expr.Read(variable, name.span()))
          .orElse(new Expr.Invalid(name.span()));
    }
    Optional<Variable> buffer = scope.buffer(name);
    Optional<Expr> index = index();
    Span span = name.span().to(tokens.last());
    if (buffer.isEmpty()) {
      return new Expr.Invalid(span);
    }
    return index.isEmpty()
        ? new Expr.Tail(buffer.get(), span)
        : new Expr.Entry(buffer.get(), index.get(), span);
  }

  /** The brackets after a buffer's name, and what is in them. */
  Optional<Expr> index() {
    tokens.next();
    Optional<Expr> index = tokens.peek().is("]") ? Optional.empty() : Optional.of(expression());
    tokens.expect("]", "close the `[`");
    return index;
  }

  Expr call() {
    Token name = tokens.next();
    Optional<VmFunction> function = scope.function(name);
    List<Expr> arguments = new ArrayList<>();
    tokens.next();
    if (!tokens.peek().is(")")) {
      do {
        arguments.add(expression());
      } while (tokens.take(","));
    }
    tokens.expect(")", "close the call of " + name.describe());
    Span span = name.span().to(tokens.last());
    if (function.isEmpty()) {
      return new Expr.Invalid(span);
    }
    List<String> takes = function.get().takes();
    if (arguments.size() != takes.size()) {
      String count = takes.size() == 1 ? "1 argument" : takes.size() + " arguments";
      return invalid(
          Diagnostic.error(
                  Code.ARGUMENTS,
                  span,
                  name.describe() + " takes " + count + ", not " + arguments.size())
              .help("write `" + name.text() + "(" + String.join(", ", takes) + ")`"));
    }
    return new Expr.Call(function.get(), List.copyOf(arguments), span);
  }

  private Expr value(Expr call) {
    if (call instanceof Expr.Call known && !known.function().hasResult()) {
      return invalid(
          Diagnostic.error(
                  Code.TYPE, call.span(), "`" + known.function().name() + "` gives no value")
              .help("call it as a statement of its own"));
    }
    return call;
  }
}
