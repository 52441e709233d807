package mate.tinyscript;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/** The operators, with how tightly each binds and what it computes on 16-bit integers. */
enum Operator {
  EQV("eqv", 1, (a, b) -> truth((a == 0) == (b == 0))),
  IMP("imp", 2, (a, b) -> truth(a == 0 || b != 0)),
  OR("or", 3, (a, b) -> truth(a != 0 || b != 0)),
  XOR("xor", 3, (a, b) -> truth((a == 0) != (b == 0))),
  AND("and", 4, (a, b) -> truth(a != 0 && b != 0)),
  NOT("not", 5, (a, unused) -> truth(a == 0)),
  EQUAL("=", 6, (a, b) -> truth(a == b)),
  UNEQUAL("<>", 6, (a, b) -> truth(a != b)),
  LESS("<", 6, (a, b) -> truth(a < b)),
  AT_MOST("<=", 6, (a, b) -> truth(a <= b)),
  GREATER(">", 6, (a, b) -> truth(a > b)),
  AT_LEAST(">=", 6, (a, b) -> truth(a >= b)),
  BIT_OR("|", 7, (a, b) -> a | b),
  BIT_XOR("#", 7, (a, b) -> a ^ b),
  BIT_AND("&", 8, (a, b) -> a & b),
  COMPLEMENT("~", 9, (a, unused) -> ~a),
  ADD("+", 10, (a, b) -> a + b),
  SUBTRACT("-", 10, (a, b) -> a - b),
  MULTIPLY("*", 11, (a, b) -> a * b),
  DIVIDE("/", 11, (a, b) -> a / b),
  REMAINDER("%", 11, (a, b) -> a % b),
  NEGATE("-", 12, (a, unused) -> -a),
  POWER("^", 13, Operator::power);

  /** An operation on two integers; a prefix operator ignores the second. */
  private interface Meaning {
    int apply(int a, int b);
  }

  private final String symbol;
  private final int level;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
  private final Meaning meaning;

  Operator(String symbol, int level, Meaning meaning) {
    this.symbol = symbol;
    this.level = level;
    this.meaning = meaning;
  }

  private static int truth(boolean holds) {
    return holds ? 1 : 0;
  }

  private static int power(int base, int exponent) {
    return BigInteger.valueOf(base)
        .modPow(BigInteger.valueOf(exponent & 0xFFFF), BigInteger.valueOf(0x10000))
        .intValue();
  }

  static Optional<Operator> of(Token token, boolean prefix) {
    return Arrays.stream(values())
        .filter(each -> token.is(each.symbol) && each.isPrefix() == prefix)
        .findFirst();
  }

  String symbol() {
    return symbol;
  }

  int level() {
    return level;
  }

  int apply(int a, int b) {
    return (short) meaning.apply(a, b);
  }

  boolean isPrefix() {
    return this == NOT || this == COMPLEMENT || this == NEGATE;
  }

  boolean isComparison() {
    return level == EQUAL.level;
  }

  /** Whether it always gives 0 or 1. */
  boolean givesTruth() {
    return level <= EQUAL.level;
  }

  boolean divides() {
    return this == DIVIDE || this == REMAINDER;
  }

  /** The operator that gives the same with its operands exchanged, if there is one. */
  Optional<Operator> mirrored() {
    return switch (this) {
      case LESS -> Optional.of(GREATER);
      case GREATER -> Optional.of(LESS);
      case AT_MOST -> Optional.of(AT_LEAST);
      case AT_LEAST -> Optional.of(AT_MOST);
      case IMP, SUBTRACT, DIVIDE, REMAINDER, POWER -> Optional.empty();
      default -> Optional.of(this);
    };
  }

  /** The comparison that holds exactly when this one does not. */
  Operator negated() {
    return switch (this) {
      case EQUAL -> UNEQUAL;
      case UNEQUAL -> EQUAL;
      case LESS -> AT_LEAST;
      case AT_LEAST -> LESS;
      case GREATER -> AT_MOST;
      case AT_MOST -> GREATER;
      default -> throw new IllegalStateException(this + " is not a comparison");
    };
  }
}
