package mate.tinyscheme;

import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** A variable, and what the expander has seen done with it. */
final class Variable implements Scope.Meaning {
  final String name;
  final Span span;
  final boolean global;

  /** What it is defined as, unless it is a parameter. */
  @Nullable Expr value;

  boolean assigned;
  int references;
  int calls;

  /** Whether its calls are jumps to the head of a loop. */
  boolean namesLoop;

  Variable(String name, Span span, boolean global) {
    this.name = name;
    this.span = span;
    this.global = global;
  }

  /** The procedure that it always holds, if that is certain. */
  Expr.@Nullable Lambda procedure() {
    return !assigned && value instanceof Expr.Lambda lambda ? lambda : null;
  }

  /**
   * A local procedure that is only ever called needs no closure: callers pass its free variables.
   */
  boolean isLifted() {
    Expr.Lambda procedure = procedure();
    return !global && procedure != null && !procedure.variadic() && references == calls;
  }
}
