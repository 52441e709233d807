package mate.tinyscript;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mate.builder.Library;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.script.Slots;
import mate.vm.Handler;
import mate.vm.Vm;
import mate.vm.VmFunction;
import org.jspecify.annotations.Nullable;

/** Resolves the names in one script, and reports each one that is wrong. */
final class Scope {
  /** Names that the old documents use and no VM has. */
  private static final Map<String, String> MISNOMERS =
      Map.of(
          "leds",
          "led",
          "random",
          "rand",
          "bsorta",
          "bufsorta",
          "bsortd",
          "bufsortd",
          "print",
          "uart");

  private final Vm vm;
  private final @Nullable Handler handler;
  private final Tokens tokens;
  private final Map<String, Integer> constants;
  private final Map<String, Variable> declared = new LinkedHashMap<>();
  private final Map<String, Variable> borrowed = new LinkedHashMap<>();
  private final Set<String> reported = new HashSet<>();

  Scope(Vm vm, @Nullable Handler handler, Tokens tokens, Map<String, Integer> constants) {
    this.vm = vm;
    this.handler = handler;
    this.tokens = tokens;
    this.constants = constants;
  }

  void declare(Declarations declarations, Slots slots) {
    slots
        .buffers()
        .forEach(
            (name, slot) -> borrowed.put(name, new Variable(Variable.Kind.BUFFER, slot, name)));
    slots
        .variables()
        .forEach(
            (name, slot) -> borrowed.put(name, new Variable(Variable.Kind.SHARED, slot, name)));
    for (Variable.Kind kind : Variable.Kind.values()) {
      List<Token> names = declarations.of(kind);
      Map<String, Integer> shared =
          kind == Variable.Kind.BUFFER ? slots.buffers() : slots.variables();
      for (int i = 0; i < names.size(); i++) {
        String name = names.get(i).text();
        declared.put(
            name,
            new Variable(
                kind, kind == Variable.Kind.PRIVATE ? i : shared.getOrDefault(name, 0), name));
      }
    }
  }

  Optional<Integer> constant(Token name) {
    return declared.containsKey(name.text())
        ? Optional.empty()
        : Optional.ofNullable(constants.get(name.text()));
  }

  Optional<Variable> variable(Token name) {
    Variable own = declared.get(name.text());
    if (own != null) {
      return Optional.of(own);
    }
    if (constants.containsKey(name.text())) {
      tokens.report(
          Diagnostic.error(
                  Code.TYPE,
                  name.span(),
                  name.describe() + " is a constant, and a variable must be here")
              .help("declare it with `private`, or use another name"));
      return Optional.empty();
    }
    Variable other = borrowed.get(name.text());
    if (reported.add(name.text())) {
      tokens.report(other == null ? undeclared(name) : borrowing(name, other));
    }
    return Optional.ofNullable(other);
  }

  private Diagnostic undeclared(Token name) {
    Diagnostic error =
        Diagnostic.error(Code.UNDECLARED, name.span(), name.describe() + " is not declared");
    if (vm.function(name.text()).isPresent()) {
      return error.help("to call the function, write `" + name.text() + "()`");
    }
    List<String> known =
        Stream.concat(declared.keySet().stream(), constants.keySet().stream())
            .filter(each -> each.length() > 1)
            .toList();
    String kind = tokens.peek().is("[") ? "buffer" : "private";
    return error.suggest(name.text(), known, "add `" + kind + " " + name.text() + ";` at the top");
  }

  private static Diagnostic borrowing(Token name, Variable variable) {
    return Diagnostic.warning(
            Code.UNDECLARED, name.span(), name.describe() + " is declared only by another handler")
        .help("add `" + variable.kind().keyword() + " " + name.text() + ";` here too");
  }

  Optional<Variable> buffer(Token name) {
    Optional<Variable> variable = variable(name);
    if (variable.isPresent() && !variable.get().isBuffer()) {
      tokens.report(
          Diagnostic.error(
                  Code.TYPE,
                  name.span(),
                  name.describe() + " is not a buffer, so it has no entries")
              .help("declare it with `buffer " + name.text() + ";`"));
    }
    return variable.filter(Variable::isBuffer);
  }

  Optional<VmFunction> function(Token name) {
    Optional<VmFunction> function = vm.function(name.text());
    if (function.isEmpty()) {
      tokens.report(unknownFunction(name));
      return function;
    }
    String within = function.get().within();
    boolean forbids = within.startsWith("!");
    if (handler != null
        && handler.hasContext()
        && !within.isEmpty()
        && handler.name().equalsIgnoreCase(within.replace("!", "")) == forbids) {
      tokens.report(
          Diagnostic.error(
                  Code.UNKNOWN_FUNCTION,
                  name.span(),
                  name.describe() + " cannot be called from " + handler.name())
              .help(
                  forbids
                      ? "call it from another handler"
                      : "call it from the " + within + " handler"));
    }
    return function;
  }

  private Diagnostic unknownFunction(Token name) {
    Diagnostic error =
        Diagnostic.error(
            Code.UNKNOWN_FUNCTION, name.span(), name.describe() + " is not a function of this VM");
    String meant = MISNOMERS.getOrDefault(name.text(), name.text());
    if (vm.function(meant).isPresent()) {
      return error.help("the closest name is `" + meant + "`");
    }
    Optional<String> element = Library.elementProviding(meant);
    if (element.isPresent()) {
      return error.help("add " + element.get() + " to the VM's .vmsf file, and build it again");
    }
    List<String> names = vm.callable().stream().map(VmFunction::name).sorted().toList();
    String otherwise =
        meant.equals("sqrt")
            ? "TinyScript has no square root"
            : "its functions are " + String.join(", ", names);
    return error.suggest(
        name.text(), names.stream().filter(each -> !meant.equals("sqrt")).toList(), otherwise);
  }
}
