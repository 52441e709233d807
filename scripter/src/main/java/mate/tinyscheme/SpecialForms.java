package mate.tinyscheme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Limits;
import mate.diagnostic.Span;

/** The forms that start with a keyword. */
final class SpecialForms {
  private static final String BINDINGS = "the variables as ((name value) ...)";

  private final Expander expander;
  private final Bodies bodies;

  SpecialForms(Expander expander, Bodies bodies) {
    this.expander = expander;
    this.bodies = bodies;
  }

  Expr expand(String keyword, Datum.Group form, Scope scope) {
    Span span = form.span();
    return switch (keyword) {
      case "quote" -> expander.literal(Syntax.list(form, 2, 2, "(quote datum)").get(1));
      case "quasiquote" ->
          new Quasiquote(expander, scope).expand(Syntax.list(form, 2, 2, "`datum").get(1), 0);
      case "lambda" ->
          bodies.lambda(
              "lambda",
              Syntax.list(form, 3, "(lambda (parameter ...) body ...)").get(1),
              form.from(2),
              scope,
              span);
      case "set!" -> assignment(Syntax.list(form, 3, 3, "(set! name value)"), scope);
      case "if" -> {
        List<Expr> parts =
            expander.expandAll(
                Syntax.list(form, 3, 4, "(if test then) or (if test then else)").from(1), scope);
        yield new Expr.If(
            parts.get(0), parts.get(1), parts.size() == 3 ? parts.get(2) : Expr.integer(0, span));
      }
      case "when", "unless" -> {
        Expr test =
            expander.expand(Syntax.list(form, 3, "(" + keyword + " test body ...)").get(1), scope);
        Expr body = sequence(form.from(2), scope, span);
        yield keyword.equals("when")
            ? new Expr.If(test, body, Expr.integer(0, span))
            : new Expr.If(test, Expr.integer(0, span), body);
      }
      case "begin" -> sequence(form.from(1), scope, span);
      case "and", "or" -> logic(keyword.equals("or"), form.from(1), scope, span);
      case "cond" -> cond(form.from(1), scope, span);
      case "case" -> caseOf(Syntax.list(form, 2, "(case key ((datum ...) body ...) ...)"), scope);
      case "do" -> doLoop(form, scope);
      case "let" ->
          form.size() > 3 && form.get(1) instanceof Datum.Symbol
              ? namedLet(form, scope)
              : let(keyword, form, scope);
      case "let*", "letrec", "letrec*" -> let(keyword, form, scope);
      case "let-syntax", "letrec-syntax" -> letSyntax(keyword, form, scope);
      default ->
          throw Diagnostic.error(Code.SYNTAX, span, "a definition cannot stand here")
              .help("move it to the top level, or to the body of a procedure or let")
              .failure();
    };
  }

  private Expr sequence(List<Datum> forms, Scope scope, Span span) {
    return forms.isEmpty()
        ? Expr.integer(0, span)
        : Expr.sequence(expander.expandAll(forms, scope));
  }

  private Expr assignment(Datum.Group form, Scope scope) {
    Variable variable = expander.variable(Syntax.symbol(form.get(1)), scope);
    variable.assigned = true;
    return new Expr.Assignment(variable, expander.expand(form.get(2), scope), form.span());
  }

  private static List<Datum> rest(List<Datum> forms) {
    return forms.subList(1, forms.size());
  }

  private Expr logic(boolean isOr, List<Datum> forms, Scope scope, Span span) {
    if (forms.isEmpty()) {
      return Expr.integer(isOr ? 0 : 1, span);
    }
    Expr first = expander.expand(forms.get(0), scope);
    return forms.size() == 1
        ? first
        : new Expr.Logic(
            isOr, first, expander.nested(span, () -> logic(isOr, rest(forms), scope, span)));
  }

  private static boolean isWord(Datum datum, String word, Scope scope) {
    return datum instanceof Datum.Symbol symbol
        && symbol.name().equals(word)
        && scope.lookUp(symbol) == null;
  }

  private static boolean isElse(Datum.Group clause, List<Datum> clauses, Scope scope) {
    boolean isElse = isWord(clause.get(0), "else", scope);
    if (isElse && clauses.size() > 1) {
      throw Syntax.malformed(clause, "the else clause last");
    }
    return isElse;
  }

  private Expr cond(List<Datum> clauses, Scope scope, Span span) {
    if (clauses.isEmpty()) {
      return Expr.integer(0, span);
    }
    Datum.Group clause = Syntax.list(clauses.get(0), 1, "a clause as (test body ...)");
    if (isElse(clause, clauses, scope)) {
      return sequence(clause.from(1), scope, span);
    }
    Expr test = expander.expand(clause.get(0), scope);
    Supplier<Expr> others = () -> expander.nested(span, () -> cond(rest(clauses), scope, span));
    if (clause.size() == 1) {
      return new Expr.Logic(true, test, others.get());
    }
    if (!isWord(clause.get(1), "=>", scope)) {
      return new Expr.If(test, sequence(clause.from(1), scope, span), others.get());
    }
    Datum receiver = Syntax.list(clause, 3, 3, "(test => procedure)").get(2);
    Scope inner = new Scope(scope);
    Datum.Symbol held = new Datum.Symbol("(test)", null, clause.span());
    Variable value = Bodies.declare(held, inner);
    Expr call =
        expander.expand(new Datum.Group(List.of(receiver, held), null, clause.span()), inner);
    return Expr.let(value, test, new Expr.If(Expander.reference(value, span), call, others.get()));
  }

  private Expr caseOf(Datum.Group form, Scope scope) {
    Expr key = expander.expand(form.get(1), scope);
    if (key instanceof Expr.Reference reference) {
      return cases(reference.variable(), form.from(2), scope, form.span());
    }
    Variable held = new Variable("key", form.span(), false);
    return Expr.let(held, key, cases(held, form.from(2), scope, form.span()));
  }

  private Expr cases(Variable key, List<Datum> clauses, Scope scope, Span span) {
    if (clauses.isEmpty()) {
      return Expr.integer(0, span);
    }
    String usage = "a clause as ((datum ...) body ...)";
    Datum.Group clause = Syntax.list(clauses.get(0), 2, usage);
    Expr body = sequence(clause.from(1), scope, span);
    if (isElse(clause, clauses, scope)) {
      return body;
    }
    Datum.Group data = Syntax.list(clause.get(0), 0, Limits.DEEPEST, usage);
    Expr test = null;
    for (Datum datum : data.items()) {
      Expr same =
          Expr.operation(
              "same", data.span(), Expander.reference(key, data.span()), expander.literal(datum));
      test = test == null ? same : new Expr.Logic(true, test, same);
    }
    return new Expr.If(
        test == null ? Expr.integer(0, span) : test,
        body,
        expander.nested(span, () -> cases(key, rest(clauses), scope, span)));
  }

  private static List<Datum.Group> bindings(Datum datum, int most, String usage) {
    return Syntax.list(datum, 0, usage).items().stream()
        .map(each -> Syntax.list(each, 2, most, usage))
        .toList();
  }

  private Expr let(String keyword, Datum.Group form, Scope outer) {
    List<Datum.Group> bindings =
        bindings(
            Syntax.list(form, 3, "(" + keyword + " ((name value) ...) body ...)").get(1),
            2,
            BINDINGS);
    Scope scope = new Scope(outer);
    List<Expr.Step> steps = new ArrayList<>();
    if (keyword.equals("let*")) {
      for (Datum.Group binding : bindings) {
        Limits.checkDepth(steps.size(), binding.span());
        Expr value = expander.expand(binding.get(1), scope);
        scope = new Scope(scope);
        Variable variable = Bodies.declare(binding.get(0), scope);
        steps.add(Bodies.step(variable, Bodies.named(variable, value)));
      }
    } else {
      List<Variable> variables = declareAll(bindings, scope);
      for (int i = 0; i < bindings.size(); i++) {
        Expr value = expander.expand(bindings.get(i).get(1), keyword.equals("let") ? outer : scope);
        steps.add(Bodies.step(variables.get(i), Bodies.named(variables.get(i), value)));
      }
    }
    // The original computes the values of a letrec from right to left.
    if (keyword.equals("letrec")) {
      Collections.reverse(steps);
    }
    return new Expr.Block(steps, bodies.body(form.from(2), scope, form.span()));
  }

  private static List<Variable> declareAll(List<Datum.Group> bindings, Scope scope) {
    return bindings.stream().map(binding -> Bodies.declare(binding.get(0), scope)).toList();
  }

  private Expr letSyntax(String keyword, Datum.Group form, Scope outer) {
    String usage = "(" + keyword + " ((name (syntax-rules ...)) ...) body ...)";
    Scope scope = new Scope(outer);
    for (Datum.Group binding : bindings(Syntax.list(form, 3, usage).get(1), 2, usage)) {
      scope
          .names()
          .put(
              Syntax.symbol(binding.get(0)).key(),
              SyntaxRules.of(binding.get(1), keyword.equals("let-syntax") ? outer : scope));
    }
    return bodies.body(form.from(2), scope, form.span());
  }

  private Expr namedLet(Datum.Group form, Scope outer) {
    List<Datum.Group> bindings = bindings(form.get(2), 2, BINDINGS);
    List<Expr> starts =
        expander.expandAll(bindings.stream().map(binding -> binding.get(1)).toList(), outer);
    Scope named = new Scope(outer);
    Variable name = Bodies.declare(form.get(1), named);
    Scope scope = new Scope(named);
    List<Variable> variables = declareAll(bindings, scope);
    return loop(
        name, variables, starts, bodies.body(form.from(3), scope, form.span()), form.span());
  }

  private Expr doLoop(Datum.Group form, Scope outer) {
    String usage = "(do ((name start step) ...) (test result ...) body ...)";
    Span span = form.span();
    List<Datum.Group> bindings = bindings(Syntax.list(form, 3, usage).get(1), 3, usage);
    List<Expr> starts =
        expander.expandAll(bindings.stream().map(binding -> binding.get(1)).toList(), outer);
    Scope scope = new Scope(outer);
    List<Variable> variables = declareAll(bindings, scope);
    Variable name = new Variable("do", span, false);
    Datum.Group exit = Syntax.list(form.get(2), 1, usage);
    Expr test = expander.expand(exit.get(0), scope);
    Expr result = sequence(exit.from(1), scope, span);
    List<Expr> body = expander.expandAll(form.from(3), scope);
    List<Expr> next =
        expander.expandAll(
            bindings.stream().map(binding -> binding.get(binding.size() == 3 ? 2 : 0)).toList(),
            scope);
    body.add(expander.call(Expander.reference(name, span), next, span));
    return loop(name, variables, starts, new Expr.If(test, result, Expr.sequence(body)), span);
  }

  private Expr loop(
      Variable name, List<Variable> variables, List<Expr> starts, Expr body, Span span) {
    Expr.Lambda procedure =
        new Expr.Lambda(name.name, variables, false, variables.size(), body, span);
    name.value = procedure;
    if (!name.assigned && tailCalls(body, name) == name.references) {
      name.namesLoop = true;
      return new Expr.Loop(name, variables, starts, body);
    }
    Syntax.checkCount(variables.size(), span);
    return Expr.let(name, procedure, expander.call(Expander.reference(name, span), starts, span));
  }

  private static int tailCalls(Expr expr, Variable name) {
    if (expr instanceof Expr.Call call) {
      return call.callee() instanceof Expr.Reference callee && callee.variable().equals(name)
          ? 1
          : 0;
    }
    if (expr instanceof Expr.If choice) {
      return tailCalls(choice.then(), name) + tailCalls(choice.otherwise(), name);
    }
    boolean endsInLastPart =
        expr instanceof Expr.Block || expr instanceof Expr.Logic || expr instanceof Expr.Loop;
    return endsInLastPart ? tailCalls(expr.parts().get(expr.parts().size() - 1), name) : 0;
  }
}
