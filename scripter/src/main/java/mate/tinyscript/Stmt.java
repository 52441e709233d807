package mate.tinyscript;

import java.util.List;
import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** A statement whose names have been resolved. */
sealed interface Stmt {
  /** {@code x = value}. For a buffer, this replaces its contents. */
  record Assign(Variable target, Expr value, Span span) implements Stmt {}

  /** {@code b[] = value}. */
  record Append(Variable buffer, Expr value, Span span) implements Stmt {}

  /** {@code b[index] = value}. The value is evaluated first. */
  record Store(Variable buffer, Expr index, Expr value, Span span) implements Stmt {}

  /** A call whose result, if any, is dropped. */
  record Invoke(Expr.Call call) implements Stmt {}

  /** A choice. */
  record If(Expr condition, List<Stmt> then, List<Stmt> otherwise) implements Stmt {}

  /** Every form of {@code for}: the start, then the body and the step until the condition fails. */
  record Loop(Assign start, List<Stmt> body, @Nullable Assign step, Expr condition, boolean counted)
      implements Stmt {}
}
