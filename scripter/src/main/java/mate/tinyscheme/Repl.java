package mate.tinyscheme;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.inject.Capsule;
import mate.inject.Injector;
import mate.link.Link;
import mate.script.Program;
import mate.script.Script;
import mate.script.Slots;
import mate.vm.Option;
import mate.vm.Vm;
import mate.wire.AmType;
import mate.wire.Bytes;
import mate.wire.ErrorReport;
import mate.wire.Layout;
import mate.wire.Layouts;
import mate.wire.Packet;

/**
 * Evaluates entries on a mote, one after another. Each is a program that holds the procedures of
 * all before it, and keeps their data.
 */
public final class Repl {
  private static final int BYTES_FOR_EACH_GLOBAL = 24;
  private static final int ADDRESS_SPACE = 1 << 16;

  /** What came of an entry. A definition has no value, nor has an entry that is still running. */
  public record Result(boolean finished, Optional<String> value, Optional<ErrorReport> error) {}

  private final Vm vm;
  private final Link link;
  private final Consumer<Packet> others;
  private final Consumer<String> notices;
  private Globals globals;
  private Unit.Base base;
  private OptionalInt lastTag = OptionalInt.empty();
  private long version;

  /** Versions start above the given one. Packets that are not the REPL's own are passed on. */
  public Repl(
      Vm vm, Link link, long highestSent, Consumer<Packet> others, Consumer<String> notices) {
    if (vm.function("%reply").isEmpty()) {
      throw Failure.usage(
          vm.name() + " has no REPL",
          "use a TinyScheme VM that loads intfns.vmsf or floatfns.vmsf, such as"
              + " examples/scheme.vmsf");
    }
    this.vm = vm;
    this.link = link;
    this.others = others;
    this.notices = notices;
    version = highestSent;
    globals = new Globals(vm, true);
    base = Unit.Base.empty(vm, globals);
  }

  /** Whether the text ends within a form. */
  public static boolean isUnfinished(String text) {
    return DatumReader.isUnfinished(new SourceFile("", text));
  }

  /**
   * Each form of the text, with blanks in place of those before it, so that lines keep their
   * numbers.
   */
  public static List<SourceFile> entriesOf(SourceFile text) {
    return DatumReader.read(text).stream()
        .map(
            form ->
                new SourceFile(
                    text.name(),
                    text.text().substring(0, form.span().start()).replaceAll("[^\\n]", " ")
                        + form.span().text()))
        .toList();
  }

  /** Throws if the entry does not compile, which leaves everything as it was. */
  public Result evaluate(SourceFile entry, long patienceMs, Diagnostics diagnostics)
      throws IOException {
    Injector injector = new Injector(vm, link);
    long running = injector.askVersions().get(0);
    if (lastTag.isPresent() && running != version) {
      notices.accept("The mote has restarted or taken other code, so the definitions are gone.");
      globals = new Globals(vm, true);
      base = Unit.Base.empty(vm, globals);
      lastTag = OptionalInt.empty();
    }
    List<Boolean> silent = new ArrayList<>();
    Unit.Image image = compile(entry, diagnostics, silent::add);
    Program program =
        new Program(
            List.of(new Program.Part(new Script(vm.capsules().get(0), entry), image.code())),
            Slots.NONE);
    version = Math.max(version, running) + 1;
    injector.install(program, version);
    base = image.base();
    lastTag = Capsule.allOf(vm, program, version).get(0).tag();
    return await(
        ByteBuffer.allocate(ADDRESS_SPACE).put(image.code().bytes().toArray()),
        silent.get(0),
        patienceMs);
  }

  private Unit.Image compile(SourceFile entry, Diagnostics diagnostics, Consumer<Boolean> silent) {
    Map<Object, Scope.Meaning> before = new LinkedHashMap<>(globals.scope.names());
    int room =
        Math.min(
            255, vm.contexts().size() + vm.option(Option.CAPSULE_SIZE) / BYTES_FOR_EACH_GLOBAL);
    try {
      return TinyScheme.build(
          vm,
          entry,
          globals,
          diagnostics,
          program -> {
            Span span = entry.span(0, 0);
            boolean valueless =
                program instanceof Expr.Assignment
                    || entry.text().strip().toLowerCase(Locale.ROOT).startsWith("(define-syntax")
                    || givesNothing(program);
            silent.accept(valueless);
            Expr shown = valueless ? Expr.sequence(List.of(program, Expr.nil(span))) : program;
            return new Unit(vm, entry, base, room)
                .compile(Expr.operation("mf_reply", span, shown), lastTag);
          });
    } catch (Failure e) {
      globals.scope.names().clear();
      globals.scope.names().putAll(before);
      throw e;
    }
  }

  private boolean givesNothing(Expr program) {
    return program instanceof Expr.Operation operation
        && vm.callable().stream()
            .anyMatch(
                function ->
                    function.instruction().name().equals(operation.family())
                        && !function.hasResult());
  }

  private Result await(ByteBuffer memory, boolean silent, long patienceMs) throws IOException {
    Layout layout = Layouts.VALUE;
    long deadline = link.nowMs() + patienceMs;
    int expected = -1;
    boolean whole = true;
    while (link.nowMs() < deadline) {
      Packet packet = link.receive(deadline - link.nowMs()).orElse(null);
      if (packet == null) {
        continue;
      }
      Optional<ErrorReport> error = ErrorReport.in(packet);
      if (error.isPresent()) {
        return new Result(true, Optional.empty(), error);
      }
      Bytes payload = packet.payload();
      if (!packet.is(AmType.VALUE) || payload.length() < layout.size()) {
        others.accept(packet);
        continue;
      }
      int offset = layout.get(payload, "offset") % (ADDRESS_SPACE / 2);
      Bytes stretch = payload.from(layout.size());
      whole &= expected < 0 || offset == expected;
      expected = offset + stretch.length();
      memory.put(offset, stretch.toArray());
      if (stretch.length() == 0) {
        String text =
            whole
                ? ValuePrinter.print(
                    layout.get(payload, "value"), vm.runtime(), memory, base.symbols())
                : "#<lost on the way>";
        return new Result(true, silent ? Optional.empty() : Optional.of(text), Optional.empty());
      }
    }
    return new Result(false, Optional.empty(), Optional.empty());
  }
}
