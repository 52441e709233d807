package mate.tinyscheme;

import java.util.List;
import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** Builds the parts of a template that have an unquote in them. The rest stays literal. */
final class Quasiquote {
  private final Expander expander;
  private final Scope scope;

  Quasiquote(Expander expander, Scope scope) {
    this.expander = expander;
    this.scope = scope;
  }

  /** The level counts the inner quasiquotes around the datum. */
  Expr expand(Datum datum, int level) {
    return expander.nested(datum.span(), () -> build(datum, level));
  }

  private static @Nullable Datum operandOf(Datum datum, String keyword) {
    return datum instanceof Datum.Group form
            && form.size() == 2
            && form.tail() == null
            && Datum.isNamed(form.get(0), keyword)
        ? form.get(1)
        : null;
  }

  private Expr build(Datum datum, int level) {
    Span span = datum.span();
    if (datum instanceof Datum.Array array) {
      Expr list = expand(new Datum.Group(array.items(), null, span), level);
      return list instanceof Expr.Literal literal && literal.datum() instanceof Datum.Group group
          ? new Expr.Literal(new Datum.Array(group.items(), span))
          : Expr.operation("tovector", span, list);
    }
    if (!(datum instanceof Datum.Group list) || list.size() == 0) {
      return new Expr.Literal(datum);
    }
    Datum unquoted = operandOf(list, "unquote");
    boolean splices = operandOf(list, "unquote-splicing") != null;
    if (level == 0 && unquoted != null) {
      return expander.expand(unquoted, scope);
    }
    if (level == 0 && splices) {
      throw Syntax.malformed(list, ",@ only for an item of a list or vector");
    }
    Datum spliced = level == 0 ? operandOf(list.get(0), "unquote-splicing") : null;
    Expr first = spliced != null ? expander.expand(spliced, scope) : expand(list.get(0), level);
    Expr rest =
        expand(
            list.after(1),
            level
                + (operandOf(list, "quasiquote") != null
                    ? 1
                    : unquoted != null || splices ? -1 : 0));
    if (spliced != null) {
      return Expr.operation("append", span, first, rest);
    }
    return first instanceof Expr.Literal car && rest instanceof Expr.Literal cdr
        ? new Expr.Literal(Datum.Group.of(List.of(car.datum()), cdr.datum(), span))
        : Expr.operation("cons", span, first, rest);
  }
}
