package mate.tinyscheme;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import mate.assembly.Bytecode;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.vm.Option;
import mate.vm.Vm;
import mate.wire.Bytes;
import org.jspecify.annotations.Nullable;

/** One program, or one entry of a REPL, on its way from expressions to an image. */
final class Unit {
  private static final int MOST_GLOBALS = 255;

  /**
   * What later entries of a REPL build on.
   *
   * @param kept the image without its top level
   */
  record Base(
      Bytes kept, List<String> symbols, List<Variable> globals, Map<Span, Routine.Label> library) {
    static Base empty(Vm vm, Globals names) {
      return new Base(
          Bytes.of(new byte[vm.runtime().constant("SCHEME_HEADER_SIZE")]),
          List.of(),
          names.handlers,
          Map.of());
    }
  }

  /** The finished image. */
  record Image(Bytecode code, String listing, Base base) {}

  final FreeVariables free = new FreeVariables();
  final Values values;

  private final Vm vm;
  private final SourceFile source;
  private final List<String> symbols;
  private final List<Variable> globals;
  private final Map<Span, Routine.Label> library;
  private final IdentityHashMap<Expr.Lambda, Routine.Label> labels = new IdentityHashMap<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private final List<Routine> routines = new ArrayList<>();
  private final int room;

  /** With room above 0, the image always has that many globals. */
  Unit(Vm vm, SourceFile source, Base base, int room) {
    this.vm = vm;
    this.source = source;
    this.room = room;
    symbols = new ArrayList<>(base.symbols());
    globals = new ArrayList<>(base.globals());
    library = new HashMap<>(base.library());
    values = new Values(vm, base.kept(), symbols);
  }

  /** What stands for a global wherever it is used, so that it needs no slot. */
  static @Nullable Expr fixedValueOf(Variable variable) {
    Expr value = variable.global && !variable.assigned ? variable.value : null;
    return value instanceof Expr.Lambda
            || (value instanceof Expr.Literal literal && literal.datum() instanceof Datum.Int)
        ? value
        : null;
  }

  /** Whether the text is the program's, and not the library's. */
  boolean isOwn(Span span) {
    return span.file().equals(source);
  }

  boolean isHandler(Variable variable) {
    return globals.subList(0, vm.contexts().size()).contains(variable);
  }

  int slotOf(Variable variable) {
    if (!globals.contains(variable)) {
      int most = room == 0 ? MOST_GLOBALS : room;
      if (globals.size() == most) {
        throw Diagnostic.error(
                Code.TOO_MANY_VARIABLES,
                variable.span,
                "there is room for " + most + " globals, handlers included")
            .help("keep related values in a vector")
            .failure();
      }
      globals.add(variable);
    }
    return globals.indexOf(variable);
  }

  /** Only a procedure that is asked for is compiled. */
  Routine.Label labelOf(Expr.Lambda lambda, boolean lifted) {
    Routine.Label known = isOwn(lambda.span()) ? labels.get(lambda) : library.get(lambda.span());
    if (known != null) {
      return known;
    }
    Routine.Label label = new Routine.Label(lambda.name());
    if (isOwn(lambda.span())) {
      labels.put(lambda, label);
    } else {
      library.put(lambda.span(), label);
    }
    Routine routine = new Routine(label, lambda.span());
    routines.add(routine);
    pending.add(() -> new Generator(this, routine).procedure(lambda, lifted));
    return label;
  }

  /** An entry of a REPL follows the one with the given tag. */
  Image compile(Expr program, OptionalInt follows) {
    Routine.Label entry = new Routine.Label("top level");
    Routine top = new Routine(entry, source.span(0, 0));
    new Generator(this, top).topLevel(program);
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    routines.add(top);
    routines.sort(Comparator.comparing(routine -> isOwn(routine.span)));
    Linker linker = new Linker(vm, source, routines, values.image());
    Bytes linked =
        linker.link().plus(follows.isPresent() ? Values.word(follows.getAsInt()) : Bytes.EMPTY);
    int count = Math.max(room, globals.size());
    checkSize(linked.length(), count);
    ByteBuffer image = ByteBuffer.wrap(linked.toArray()).order(ByteOrder.LITTLE_ENDIAN);
    Routine firstOwn =
        routines.stream().filter(routine -> isOwn(routine.span)).findFirst().orElse(top);
    image
        .put(field("GLOBALS"), (byte) count)
        .put(field("FOLLOWS"), (byte) (follows.isPresent() ? 1 : 0));
    image.putShort(
        field("OWN_CODE"), (short) requireNonNull(firstOwn.items.get(0).label()).address);
    image.putShort(field("ENTRY"), (short) entry.address);
    Bytes bytes = Bytes.of(image.array());
    return new Image(
        new Bytecode(bytes, linker.lines()),
        linker.listing(),
        new Base(bytes.slice(0, entry.address), symbols, globals, library));
  }

  private int field(String name) {
    return vm.runtime().constant("SCHEME_" + name + "_AT");
  }

  private void checkSize(int length, int globalCount) {
    int needed = length + 2 * globalCount + vm.runtime().constant("SCHEME_LEAST_ROOM");
    int size = vm.option(Option.CAPSULE_SIZE);
    if (needed > size) {
      throw Diagnostic.error(
              Code.CODE_SIZE,
              source.line(1),
              "with its globals and the least stack, the program needs "
                  + needed
                  + " bytes, and there are "
                  + size)
          .help(
              room == 0
                  ? "shorten it, or raise CAPSULE_SIZE"
                  : "each definition stays on the mote; start the REPL again, or raise"
                      + " CAPSULE_SIZE")
          .failure();
    }
  }
}
