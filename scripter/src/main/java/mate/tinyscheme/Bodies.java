package mate.tinyscheme;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** Procedures and bodies, and the definitions in them. */
final class Bodies {
  /** A definition or an expression. It is expanded once all names of its body are known. */
  record Item(@Nullable Variable variable, Supplier<Expr> value, Span span) {}

  private final Expander expander;
  private int procedureDepth;

  Bodies(Expander expander) {
    this.expander = expander;
  }

  boolean isInProcedure() {
    return procedureDepth > 0;
  }

  static Variable declare(Datum datum, Scope scope) {
    Datum.Symbol symbol = Syntax.symbol(datum);
    if (scope.lookUp(symbol) instanceof Scope.Keyword keyword && keyword.reserved()) {
      throw Diagnostic.error(Code.NAME_CLASH, symbol.span(), "`" + symbol.name() + "` is a keyword")
          .help("choose another name")
          .failure();
    }
    Variable variable = new Variable(symbol.name(), symbol.span(), false);
    if (scope.names().put(symbol.key(), variable) != null) {
      throw Diagnostic.error(
              Code.NAME_CLASH, symbol.span(), "`" + symbol.name() + "` is bound twice here")
          .help("rename one of the two")
          .failure();
    }
    return variable;
  }

  /** Declares what the form defines, and adds its items. */
  boolean scan(
      Datum datum, Scope scope, Function<Datum.Symbol, Variable> declare, List<Item> items) {
    Datum form = expander.withoutMacro(datum, scope);
    switch (expander.meaningOfHead(form, scope) instanceof Scope.Keyword keyword
        ? keyword.name()
        : "") {
      case "begin" ->
          Syntax.list(form, 1, "(begin form ...)")
              .from(1)
              .forEach(
                  each -> expander.nested(each.span(), () -> scan(each, scope, declare, items)));
      case "define" -> items.add(definition(form, scope, declare));
      case "define-syntax" -> {
        Datum.Group parts = Syntax.list(form, 3, 3, "(define-syntax name (syntax-rules ...))");
        scope.names().put(Syntax.symbol(parts.get(1)).key(), SyntaxRules.of(parts.get(2), scope));
      }
      default -> items.add(new Item(null, () -> expander.expand(form, scope), form.span()));
    }
    return true;
  }

  private Item definition(Datum datum, Scope scope, Function<Datum.Symbol, Variable> declare) {
    String usage = "(define name value) or (define (name parameter ...) body ...)";
    Datum.Group form = Syntax.list(datum, 3, usage);
    if (form.get(1) instanceof Datum.Group head && head.size() > 0) {
      Variable variable = declare.apply(Syntax.symbol(head.get(0)));
      return new Item(
          variable,
          () -> lambda(variable.name, head.after(1), form.from(2), scope, form.span()),
          form.span());
    }
    Variable variable = declare.apply(Syntax.symbol(form.get(1)));
    Datum value = Syntax.list(form, 3, 3, usage).get(2);
    return new Item(variable, () -> named(variable, expander.expand(value, scope)), form.span());
  }

  static Expr named(Variable variable, Expr value) {
    return value instanceof Expr.Lambda l
        ? new Expr.Lambda(
            variable.name, l.parameters(), l.variadic(), l.least(), l.body(), l.span())
        : value;
  }

  static Expr.Step step(@Nullable Variable variable, Expr value) {
    if (variable != null) {
      variable.value = value;
    }
    return new Expr.Step(variable, value);
  }

  Expr body(List<Datum> forms, Scope outer, Span span) {
    Scope scope = new Scope(outer);
    List<Item> items = new ArrayList<>();
    forms.forEach(form -> scan(form, scope, symbol -> declare(symbol, scope), items));
    if (items.isEmpty() || items.get(items.size() - 1).variable() != null) {
      throw Diagnostic.error(Code.SYNTAX, span, "this body has no expression at its end")
          .help("add the value that it gives")
          .failure();
    }
    List<Expr.Step> steps = new ArrayList<>();
    for (Item item : items) {
      steps.add(step(item.variable(), item.value().get()));
    }
    Expr result = steps.remove(steps.size() - 1).value();
    return steps.isEmpty() ? result : new Expr.Block(steps, result);
  }

  Expr.Lambda lambda(String name, Datum formals, List<Datum> forms, Scope outer, Span span) {
    Scope scope = new Scope(outer);
    List<Variable> named =
        (formals instanceof Datum.Group group ? group.items() : List.<Datum>of())
            .stream().map(each -> declare(each, scope)).toList();
    Syntax.checkCount(named.size(), formals.span());
    Datum restName = formals instanceof Datum.Group group ? group.tail() : formals;
    Variable rest = restName == null ? null : declare(restName, scope);
    Expr body;
    procedureDepth++;
    try {
      body = expander.nested(span, () -> body(forms, scope, span));
    } finally {
      procedureDepth--;
    }
    if (rest == null) {
      return new Expr.Lambda(name, named, false, named.size(), body, span);
    }
    return named.isEmpty()
        ? new Expr.Lambda(name, List.of(rest), true, 0, body, span)
        : withRest(name, named, rest, body, span);
  }

  /** The mote passes all arguments as one vector, which is then taken apart. */
  private Expr.Lambda withRest(
      String name, List<Variable> named, Variable rest, Expr body, Span span) {
    Variable all = new Variable("arguments", span, false);
    List<Expr.Step> steps = new ArrayList<>();
    steps.add(
        new Expr.Step(
            rest,
            expander.call(
                expander.helper("%rest", span),
                List.of(Expander.reference(all, span), Expr.integer(named.size(), span)),
                span)));
    for (int i = 0; i < named.size(); i++) {
      steps.add(
          new Expr.Step(
              named.get(i),
              Expr.operation("ref", span, Expander.reference(all, span), Expr.integer(i, span))));
    }
    return new Expr.Lambda(
        name, List.of(all), true, named.size(), new Expr.Block(steps, body), span);
  }
}
