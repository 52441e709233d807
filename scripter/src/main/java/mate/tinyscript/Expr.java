package mate.tinyscript;

import java.util.List;
import mate.diagnostic.Span;
import mate.vm.VmFunction;

/** An expression whose names have been resolved. */
sealed interface Expr {
  Span span();

  /** The expressions directly within it, in the order of evaluation. */
  default List<Expr> parts() {
    return List.of();
  }

  /** Whether evaluating it may change anything. */
  default boolean hasEffect() {
    return this instanceof Call
        || this instanceof Tail
        || parts().stream().anyMatch(Expr::hasEffect);
  }

  /** A number from -32768 to 32767. */
  record Literal(int value, Span span) implements Expr {}

  /** A scalar's value, or a whole buffer. */
  record Read(Variable variable, Span span) implements Expr {}

  /** {@code b[index]}. */
  record Entry(Variable buffer, Expr index, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(index);
    }
  }

  /** {@code b[]}, which removes the entry. */
  record Tail(Variable buffer, Span span) implements Expr {}

  /** A call of one of the VM's functions. */
  record Call(VmFunction function, List<Expr> parts, Span span) implements Expr {}

  /** A prefix operator. */
  record Unary(Operator operator, Expr operand, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(operand);
    }
  }

  /** An infix operator, which stands at {@code sign}. */
  record Binary(Operator operator, Expr left, Expr right, Span sign, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(left, right);
    }
  }

  /** Stands for an expression with a mistake that has been reported. */
  record Invalid(Span span) implements Expr {}
}
