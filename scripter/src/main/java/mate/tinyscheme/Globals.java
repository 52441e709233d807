package mate.tinyscheme;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mate.builder.Library;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Span;
import mate.diagnostic.Spelling;
import mate.vm.Handler;
import mate.vm.Vm;

/** The top-level names of a program, or of all the entries of a REPL. */
final class Globals {
  private static final List<String> STOCK_HANDLERS =
      List.of("timer0", "timer1", "receive", "snoop", "intercept", "pin");

  final Prelude prelude;
  final Scope scope;

  /** The variable that each context calls, in their order. */
  final List<Variable> handlers = new ArrayList<>();

  private final Vm vm;
  private final boolean interactive;
  private final Set<Variable> declared = new LinkedHashSet<>();
  private final Set<Variable> defined = new HashSet<>();

  /** In an interactive program, a later entry may assign any global. */
  Globals(Vm vm, boolean interactive) {
    this.vm = vm;
    this.interactive = interactive;
    prelude = new Prelude(vm);
    scope = new Scope(prelude.outside);
    for (Handler context : vm.contexts()) {
      Variable variable = add(context.key(), context.source().span());
      handlers.add(variable);
      defined.add(variable);
    }
  }

  private Variable add(String name, Span span) {
    Variable variable = new Variable(name, span, true);
    variable.assigned = interactive;
    scope.names().put(name, variable);
    return variable;
  }

  Variable declare(Datum.Symbol symbol) {
    String name = symbol.name();
    if (prelude.reserves(name)) {
      throw Diagnostic.error(
              Code.NAME_CLASH,
              symbol.span(),
              "`" + name + "` is built in, and cannot be defined again")
          .help("choose another name")
          .failure();
    }
    Variable variable =
        scope.names().get(name) instanceof Variable known ? known : add(name, symbol.span());
    variable.assigned |= !declared.add(variable);
    scope.names().put(symbol.key(), variable);
    return variable;
  }

  void noteDefined(Variable variable) {
    defined.add(variable);
  }

  boolean isDefined(Variable variable) {
    return defined.contains(variable);
  }

  /** Reports the name, and gives a stand-in. In a REPL, a procedure may use what comes later. */
  Variable undefined(Datum.Symbol symbol, Scope use, boolean inProcedure, Diagnostics diagnostics) {
    String name = symbol.name();
    Diagnostic warning =
        Diagnostic.warning(Code.UNDECLARED, symbol.span(), "`" + name + "` is not defined");
    Diagnostic explained =
        provider(name)
            .map(line -> warning.help("this VM lacks it; add " + line + " to its .vmsf file"))
            .orElseGet(
                () ->
                    warning.suggest(
                        name, use.visibleNames(), "define it with (define " + name + " ...)"));
    boolean mayFollow = interactive && inProcedure;
    diagnostics.add(mayFollow ? explained : explained.asError());
    return mayFollow ? add(name, symbol.span()) : new Variable(name, symbol.span(), true);
  }

  private static Optional<String> provider(String name) {
    String stem = "mf_" + name.replace('-', '_');
    if (stem.matches("\\w+")
        && Files.exists(
            Library.root().resolve("languages/tinyscheme/library/OP" + stem + ".odf"))) {
      return Optional.of("<FUNCTION NAME=\"" + stem + "\">");
    }
    return Prelude.file("floats.scm").text().contains("(define-inline (" + name + " ")
        ? Optional.of("<LOAD FILE=\"floatfns.vmsf\">")
        : Library.elementProviding(name);
  }

  /** Finds handlers that cannot work. */
  void check(Diagnostics diagnostics) {
    List<String> names =
        vm.contexts().stream().map(Handler::key).filter(name -> !name.equals("once")).toList();
    for (Variable variable : declared) {
      Expr.Lambda procedure = variable.procedure();
      if (procedure == null) {
        continue;
      }
      String name = variable.name;
      if (names.contains(name) && procedure.least() != 0) {
        diagnostics.add(
            Diagnostic.error(
                    Code.ARGUMENTS,
                    procedure.span(),
                    "the handler `" + name + "` is called with no arguments")
                .help("write (define (" + name + ") ...)"));
      } else if (!names.contains(name)
          && variable.references == 0
          && (name.equals("once")
              || STOCK_HANDLERS.contains(name)
              || Spelling.closest(name, names).isPresent())) {
        diagnostics.add(
            Diagnostic.warning(
                    Code.UNKNOWN_HANDLER, procedure.span(), "nothing calls `" + name + "`")
                .help(
                    "the top level runs once; after that, this VM calls: "
                        + String.join(", ", names)));
      }
    }
  }
}
