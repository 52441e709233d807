package mate.tinyscheme;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Limits;
import mate.diagnostic.Span;
import mate.vm.Vm;
import mate.vm.VmFunction;
import org.jspecify.annotations.Nullable;

/** Resolves names, expands macros, and turns data into expressions. */
final class Expander {
  private static final int MOST_WORK = 500_000;
  private static final int MOST_REWRITES = 1000;

  private final Vm vm;
  private final Prelude prelude;
  private final Diagnostics diagnostics;
  private final Globals globals;
  private final Bodies bodies = new Bodies(this);
  private final SpecialForms forms = new SpecialForms(this, bodies);
  private final List<Expr.Call> calls = new ArrayList<>();
  private int depth;
  private int work;

  Expander(Vm vm, Globals globals, Diagnostics diagnostics) {
    this.vm = vm;
    this.prelude = globals.prelude;
    this.globals = globals;
    this.diagnostics = diagnostics;
  }

  /** The top-level forms as one expression. Mistakes are left in the diagnostics. */
  Expr program(List<Datum> data, Span whole) {
    List<Bodies.Item> items = new ArrayList<>();
    for (Datum datum : data) {
      diagnostics.attempt(() -> bodies.scan(datum, globals.scope, globals::declare, items));
    }
    List<Expr> steps = new ArrayList<>();
    for (Bodies.Item item : items) {
      depth = 0;
      diagnostics.attempt(() -> steps.add(topLevel(item)));
      if (item.variable() != null) {
        globals.noteDefined(item.variable());
      }
    }
    calls.forEach(this::checkCall);
    globals.check(diagnostics);
    return steps.isEmpty() ? Expr.integer(0, whole) : Expr.sequence(steps);
  }

  private Expr topLevel(Bodies.Item item) {
    Expr value = item.value().get();
    Variable variable = item.variable();
    if (variable == null) {
      return value;
    }
    variable.value = value;
    return new Expr.Assignment(variable, value, item.span());
  }

  private void spend(Span span) {
    if (++work > MOST_WORK) {
      diagnostics.abort(
          Diagnostic.error(Code.LIMIT, span, "macros make this larger than any capsule")
              .help("check for a macro that expands without end"));
    }
  }

  /** Runs a step one level further down. */
  <T> T nested(Span span, Supplier<T> step) {
    spend(span);
    Limits.checkDepth(++depth, span);
    try {
      return step.get();
    } finally {
      depth--;
    }
  }

  Scope.@Nullable Meaning meaningOfHead(Datum datum, Scope scope) {
    return datum instanceof Datum.Group form
            && form.size() > 0
            && form.get(0) instanceof Datum.Symbol head
        ? scope.lookUp(head)
        : null;
  }

  /** Rewrites the form until it is not the use of a macro. */
  Datum withoutMacro(Datum datum, Scope scope) {
    Datum form = datum;
    for (int count = 0; meaningOfHead(form, scope) instanceof SyntaxRules macro; count++) {
      Datum.Group use = (Datum.Group) form;
      if (count == MOST_REWRITES) {
        throw Diagnostic.error(Code.LIMIT, datum.span(), "this macro expands without end")
            .help("give it a rule that ends the recursion")
            .failure();
      }
      form =
          macro
              .rewrite(use, scope, this::spend)
              .orElseThrow(() -> Syntax.malformed(use, "it as one of the macro's patterns has it"));
    }
    return form;
  }

  Expr expand(Datum datum, Scope scope) {
    return nested(datum.span(), () -> expandPlain(withoutMacro(datum, scope), scope));
  }

  List<Expr> expandAll(List<Datum> data, Scope scope) {
    List<Expr> all = new ArrayList<>();
    for (Datum datum : data) {
      all.add(expand(datum, scope));
    }
    return all;
  }

  private Expr expandPlain(Datum datum, Scope scope) {
    if (datum instanceof Datum.Symbol symbol) {
      return value(symbol, scope);
    }
    if (!(datum instanceof Datum.Group)) {
      return literal(datum);
    }
    Scope.Meaning head = meaningOfHead(datum, scope);
    Datum.Group form =
        Syntax.list(datum, 1, "a call as (procedure argument ...), and the empty list as '()");
    if (head instanceof Scope.Keyword keyword) {
      return forms.expand(keyword.name(), form, scope);
    }
    if (head instanceof Scope.Primitive primitive) {
      return primitive(primitive.family(), form, scope);
    }
    Syntax.checkCount(form.size() - 1, form.span());
    if (head instanceof Prelude.Builtin builtin) {
      return builtinCall(builtin, form, scope);
    }
    List<Expr> arguments = expandAll(form.from(1), scope);
    return call(expand(form.get(0), scope), arguments, form.span());
  }

  Expr literal(Datum datum) {
    int bits = Values.integerBits(vm);
    if (datum instanceof Datum.Int number && Values.wrap(number.value(), bits) != number.value()) {
      diagnostics.add(
          Diagnostic.warning(
                  Code.RANGE, datum.span(), "this wraps to " + Values.wrap(number.value(), bits))
              .help(
                  "integers in this VM go from "
                      + -(1 << (bits - 1))
                      + " to "
                      + ((1 << (bits - 1)) - 1)));
    }
    return new Expr.Literal(datum);
  }

  Expr call(Expr callee, List<Expr> arguments, Span span) {
    if (callee instanceof Expr.Reference reference) {
      reference.variable().calls++;
    }
    Expr.Call call = new Expr.Call(callee, arguments, span);
    calls.add(call);
    return call;
  }

  /** Whether a variable is ever assigned is only known at the end. */
  private void checkCall(Expr.Call call) {
    Expr callee =
        call.callee() instanceof Expr.Reference reference && !reference.variable().assigned
            ? reference.variable().value
            : call.callee();
    int given = call.arguments().size();
    if (callee instanceof Expr.Lambda lambda
        && (lambda.variadic() ? given < lambda.least() : given != lambda.least())) {
      diagnostics.add(
          Syntax.wrongCount(
              lambda.name(),
              (lambda.variadic() ? "at least " : "") + lambda.least(),
              given,
              call.span()));
    }
  }

  private Expr primitive(String family, Datum.Group form, Scope scope) {
    if (family.equals("is")) {
      int mask =
          expandAll(((Datum.Group) form.get(1)).items(), scope).stream()
              .mapToInt(each -> ((Datum.Int) ((Expr.Literal) each).datum()).value())
              .sum();
      return new Expr.Operation(family, mask, expandAll(form.from(2), scope), form.span());
    }
    int operand = family.equals("vector") || family.equals("list") ? form.size() - 1 : 0;
    return new Expr.Operation(family, operand, expandAll(form.from(1), scope), form.span());
  }

  private Expr builtinCall(Prelude.Builtin builtin, Datum.Group form, Scope scope) {
    if (builtin.function != null) {
      return functionCall(builtin.function, expandAll(form.from(1), scope), form.span());
    }
    SyntaxRules rules = builtin.calls;
    if (rules == null) {
      return call(procedureOf(builtin, form.span()), expandAll(form.from(1), scope), form.span());
    }
    Optional<Datum> rewritten = rules.rewrite(form, scope, this::spend);
    if (rewritten.isPresent()) {
      return expandPlain(rewritten.get(), scope);
    }
    diagnostics.add(
        Syntax.wrongCount(
            Syntax.symbol(form.get(0)).name(), rules.counts(), form.size() - 1, form.span()));
    return Expr.nil(form.span());
  }

  private Expr functionCall(VmFunction function, List<Expr> given, Span span) {
    List<Expr> arguments = new ArrayList<>(given);
    int wanted = function.takes().size();
    Optional<String> last =
        function.instruction().source().value("last").filter(text -> text.matches("\\d{1,4}"));
    if (last.isPresent() && arguments.size() == wanted - 1) {
      arguments.add(Expr.integer(Integer.parseInt(last.get()), span));
    }
    if (arguments.size() != wanted) {
      diagnostics.add(
          Syntax.wrongCount(
              function.name(),
              (last.isPresent() ? wanted - 1 + " or " : "") + wanted,
              given.size(),
              span));
    }
    if (function.takes().contains("buffer") || function.gives().equals("buffer")) {
      diagnostics.add(
          Diagnostic.error(
                  Code.TYPE,
                  span,
                  "`" + function.name() + "` works on buffers, which TinyScheme lacks")
              .help("send strings with the procedures of commfns.vmsf"));
    }
    return new Expr.Operation(function.instruction().name(), 0, arguments, span);
  }

  /** A procedure of the prelude, by its name there. */
  Expr helper(String name, Span span) {
    return procedureOf((Prelude.Builtin) requireNonNull(prelude.inside.names().get(name)), span);
  }

  private Expr procedureOf(Prelude.Builtin builtin, Span span) {
    Variable variable = builtin.variable;
    if (variable == null) {
      Datum.Group definition = requireNonNull(builtin.definition);
      variable = new Variable(builtin.name, definition.span(), true);
      builtin.variable = variable;
      variable.value =
          bodies.lambda(
              builtin.name,
              ((Datum.Group) definition.get(1)).after(1),
              definition.from(2),
              prelude.inside,
              definition.span());
    }
    return reference(variable, span);
  }

  static Expr reference(Variable variable, Span span) {
    variable.references++;
    return new Expr.Reference(variable, span);
  }

  private Expr value(Datum.Symbol symbol, Scope scope) {
    Scope.Meaning meaning = scope.lookUp(symbol);
    if (meaning instanceof Scope.Constant constant) {
      return Expr.integer(constant.value(), symbol.span());
    }
    if (meaning instanceof Prelude.Builtin builtin) {
      return procedureOf(builtin, symbol.span());
    }
    return reference(variable(symbol, scope), symbol.span());
  }

  Variable variable(Datum.Symbol symbol, Scope scope) {
    Scope.Meaning meaning = scope.lookUp(symbol);
    if (meaning == null) {
      return globals.undefined(symbol, scope, bodies.isInProcedure(), diagnostics);
    }
    if (!(meaning instanceof Variable variable)) {
      throw Diagnostic.error(
              Code.SYNTAX, symbol.span(), "`" + symbol.name() + "` is not a variable")
          .help(
              meaning instanceof Scope.Keyword || meaning instanceof SyntaxRules
                  ? "it can only start a form, as in (" + symbol.name() + " ...)"
                  : "it is built in; choose another name")
          .failure();
    }
    if (variable.global && !bodies.isInProcedure() && !globals.isDefined(variable)) {
      diagnostics.add(
          Diagnostic.error(
                  Code.UNDECLARED,
                  symbol.span(),
                  "`" + symbol.name() + "` is used before its definition has run")
              .help("move the definition in line " + variable.span.line() + " above this"));
    }
    return variable;
  }
}
