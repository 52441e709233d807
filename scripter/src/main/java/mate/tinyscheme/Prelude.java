package mate.tinyscheme;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mate.assembly.InstructionSet;
import mate.builder.Library;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.vm.Option;
import mate.vm.Vm;
import mate.vm.VmFunction;
import mate.wire.ErrorCause;
import mate.wire.Packet;
import org.jspecify.annotations.Nullable;

/**
 * The names that every program starts with: keywords, the prelude's procedures, the VM's functions.
 */
final class Prelude {
  private static final List<String> KEYWORDS =
      List.of(
          "quote", "lambda", "define", "set!", "if", "begin", "let", "let*", "letrec", "do", "cond",
          "case", "and", "or");

  /** The original lacked these, so its programs may have their own things of these names. */
  private static final List<String> NEWER_KEYWORDS =
      List.of(
          "when",
          "unless",
          "quasiquote",
          "letrec*",
          "define-syntax",
          "let-syntax",
          "letrec-syntax");

  private static final Set<String> NEWER_PROCEDURES = Set.of("equal?", "member", "assoc");

  /** A procedure of the prelude or of the VM. Its code is only expanded once something needs it. */
  static final class Builtin implements Scope.Meaning {
    final String name;
    @Nullable SyntaxRules calls;
    Datum.@Nullable Group definition;
    @Nullable VmFunction function;
    @Nullable Variable variable;

    Builtin(String name) {
      this.name = name;
    }
  }

  /** What the prelude's own code sees. */
  final Scope inside = new Scope(null);

  final Scope outside = new Scope(null);
  private final Set<String> reserved = new HashSet<>();

  Prelude(Vm vm) {
    KEYWORDS.forEach(name -> bind(name, new Scope.Keyword(name, true)));
    NEWER_KEYWORDS.forEach(name -> bind(name, new Scope.Keyword(name, false)));
    vm.primitives().stream()
        .map(InstructionSet::familyOf)
        .forEach(family -> bind("%" + family, new Scope.Primitive(family)));
    vm.runtime()
        .constants()
        .forEach((name, value) -> bindConstant(name.replace("SCHEME_IS", "IS"), value));
    Arrays.stream(ErrorCause.values()).forEach(cause -> bindConstant(cause.name(), cause.code()));
    bindConstant("UART_ADDRESS", Packet.UART_ADDRESS);
    load(file("prelude.scm"));
    if (vm.option(Option.FLOATS) != 0) {
      load(file("floats.scm"));
    }
    vm.callable().forEach(this::bindFunction);
    inside.names().forEach((key, meaning) -> publish(key.toString(), meaning));
  }

  static SourceFile file(String name) {
    return Library.read(Library.root().resolve("languages/tinyscheme/" + name));
  }

  /** Whether a program may not give the name a global meaning of its own. */
  boolean reserves(String name) {
    return reserved.contains(name);
  }

  private void bind(String name, Scope.Meaning meaning) {
    inside.names().put(name, meaning);
  }

  private void bindConstant(String name, int value) {
    inside
        .names()
        .putIfAbsent(
            "%" + name.toLowerCase(Locale.ROOT).replace('_', '-'), new Scope.Constant(value));
  }

  private void publish(String name, Scope.Meaning meaning) {
    if (name.startsWith("%")) {
      return;
    }
    outside.names().put(name, meaning);
    if (!(meaning instanceof Scope.Keyword)) {
      outside
          .names()
          .putIfAbsent(name.replace("->", "\n").replace('-', '_').replace("\n", "->"), meaning);
      outside.names().putIfAbsent(name.replace('_', '-'), meaning);
    }
    if (KEYWORDS.contains(name)
        || (meaning instanceof Builtin && !NEWER_PROCEDURES.contains(name))) {
      reserved.add(name);
    }
  }

  private Builtin builtin(String name) {
    return (Builtin) inside.names().computeIfAbsent(name, key -> new Builtin(name));
  }

  private void load(SourceFile source) {
    for (Datum datum : DatumReader.read(source)) {
      Datum.Group form = (Datum.Group) datum;
      if (Datum.isNamed(form.get(0), "define-operator")) {
        builtin(Syntax.symbol(form.get(1)).name()).calls =
            new SyntaxRules(List.of(), form.from(2), inside);
      } else if (form.get(1) instanceof Datum.Group head) {
        Builtin builtin = builtin(Syntax.symbol(head.get(0)).name());
        builtin.definition = form;
        if (Datum.isNamed(form.get(0), "define-inline")) {
          builtin.calls = new SyntaxRules(List.of(), List.of(form.after(1)), inside);
        }
      } else {
        bind(
            Syntax.symbol(form.get(1)).name(),
            form.get(2) instanceof Datum.Int number
                ? new Scope.Constant(number.value())
                : requireNonNull(inside.lookUp(Syntax.symbol(form.get(2)))));
      }
    }
  }

  /** As a value, a function is a procedure that passes its arguments on. */
  private void bindFunction(VmFunction function) {
    if (inside.names().containsKey(function.name())) {
      return;
    }
    Span nowhere = new SourceFile("<library>", "").span(0, 0);
    Datum call =
        new Datum.Group(
            Stream.concat(
                    Stream.of(function.name()),
                    IntStream.range(0, function.takes().size()).mapToObj(i -> "%" + i))
                .<Datum>map(name -> new Datum.Symbol(name, null, nowhere))
                .toList(),
            null,
            nowhere);
    Builtin builtin = builtin(function.name());
    builtin.function = function;
    builtin.definition =
        new Datum.Group(
            List.of(new Datum.Symbol("define", null, nowhere), call, call), null, nowhere);
  }
}
