package mate.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import mate.assembly.Disassembler;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.inject.Injector;
import mate.inject.Overrun;
import mate.link.Link;
import mate.link.LinkException;
import mate.link.PatientLink;
import mate.link.Source;
import mate.script.Compilers;
import mate.script.Program;
import mate.script.Programs;
import mate.script.Script;
import mate.script.ScriptFinder;
import mate.vm.Vm;
import mate.wire.AmType;
import mate.wire.BufferData;
import mate.wire.ErrorReport;
import mate.wire.Packet;
import mate.wire.RoutedData;
import org.jspecify.annotations.Nullable;

/** The commands of Maté 2.2, with their arguments and output. They work in a VM's folder. */
public final class OldCommands {
  private static final int ERROR_WAIT_MS = 4000;
  private static final int POLL_MS = 1000;

  private final Console console;
  private final List<String> words = new ArrayList<>();
  private @Nullable String comm;

  /** A command's work, which gives its exit code. */
  public interface Command {
    int run(OldCommands commands) throws IOException;
  }

  private OldCommands(Console console, List<String> arguments) {
    this.console = console;
    for (Iterator<String> each = arguments.iterator(); each.hasNext(); ) {
      String word = each.next();
      if (word.matches("--?comm") && each.hasNext()) {
        comm = each.next();
      } else {
        words.add(word);
      }
    }
  }

  public static int run(Console console, Command command, String... arguments) {
    try {
      return command.run(new OldCommands(console, List.of(arguments)));
    } catch (IOException | RuntimeException e) {
      return console.fail(e);
    } finally {
      console.out().flush();
    }
  }

  /** Whether the words ask for help, which is then printed. Throws if they do not fit the usage. */
  private boolean wantsHelp(int count, String usage) {
    if (words.contains("-h") || words.contains("--help")) {
      console.out().println("usage: " + usage);
      return true;
    }
    if (words.size() != count || words.stream().anyMatch(word -> word.startsWith("-"))) {
      throw Failure.usage("these arguments do not fit", "usage: " + usage);
    }
    return false;
  }

  private Source source() throws IOException {
    return Source.parse(comm != null ? comm : Source.motecom().orElse(Source.FORWARDER));
  }

  private Project project() throws IOException {
    return Project.open(Path.of("."), console);
  }

  public int scripter() throws IOException {
    if (words.contains("-gui")) {
      words.addAll(comm == null ? List.of() : List.of("--comm", comm));
      return Main.run(console, Main.asStudio(words));
    }
    boolean force = words.remove("--force");
    if (wantsHelp(2, "scripter [-comm SOURCE] [--force] HANDLER FILE | -gui")) {
      return 0;
    }
    try (Injection injection =
            Injection.prepare(
                project(), List.of(words.get(0) + "=" + words.get(1)), force, console);
        Link link = source().open()) {
      Program.Part part = injection.program().parts().get(0);
      console.out().println(part.script().source().text().stripTrailing());
      console
          .out()
          .print(
              Compilers.of(injection.vm())
                  .list(injection.vm(), part.code(), part.script().source()));
      return injection.carryOut(link, ERROR_WAIT_MS);
    }
  }

  public int compiler() throws IOException {
    if (!wantsHelp(1, "java net.tinyos.script.TinyScriptCompiler FILE")) {
      Vm vm = project().vm();
      SourceFile source = SourceFile.read(Path.of(words.get(0)));
      console
          .out()
          .print(
              Disassembler.list(
                  vm,
                  console.checked(diagnostics -> Compilers.compileAlone(vm, source, diagnostics)),
                  source));
    }
    return 0;
  }

  public int assembler() throws IOException {
    if (wantsHelp(
        3, "java net.tinyos.script.ScriptAssembler [-comm SOURCE] HANDLER VERSION FILE")) {
      return 0;
    }
    if (!words.get(1).matches("[1-9]\\d{0,8}")) {
      throw Failure.usage(
          "`" + words.get(1) + "` is not a version", "give a whole number above the mote's");
    }
    Vm vm = project().vm();
    Script script =
        new Script(
            ScriptFinder.handler(vm, words.get(0), ""),
            new SourceFile(words.get(2) + ".asm", SourceFile.read(Path.of(words.get(2))).text()));
    Program program =
        console.checked(
            diagnostics -> Compilers.compile(vm, List.of(script), Programs.NONE, diagnostics));
    Overrun.check(vm, program, false, new Diagnostics());
    long version = Long.parseLong(words.get(1));
    try (Link link = source().open()) {
      Injector injector = new Injector(vm, link);
      long running =
          injector
              .versionsIfKnown()
              .map(versions -> versions.get(script.handler().id()))
              .orElse(0L);
      if (running >= version) {
        throw Failure.usage(
            "the mote runs version " + running + ", and would ignore " + version,
            "give a higher version");
      }
      injector.install(program, version);
    }
    return 0;
  }

  public int bufferReader() throws IOException {
    if (wantsHelp(0, "java net.tinyos.script.VMBufferReader [-comm SOURCE]")) {
      return 0;
    }
    Vm vm = project().vm();
    try (Link link = openForReading()) {
      while (!console.out().checkError()) {
        link.receive(POLL_MS).ifPresent(packet -> console.out().print(describe(vm, packet)));
      }
    }
    return 0;
  }

  /** The forwarder comes first, since MOTECOM may name the very port that the forwarder holds. */
  private Link openForReading() throws IOException {
    Source first = Source.parse(comm != null ? comm : Source.FORWARDER);
    try {
      return new PatientLink(first, first.open(), console::progress);
    } catch (LinkException e) {
      if (comm != null || Source.motecom().isEmpty()) {
        throw e;
      }
      return new PatientLink(source(), source().open(), console::progress);
    }
  }

  private static String describe(Vm vm, Packet packet) {
    if (packet.is(AmType.UART) || packet.is(AmType.BROADCAST)) {
      return BufferData.decode(packet.payload()).map(data -> describe(data, "")).orElse("");
    }
    Optional<RoutedData> routed =
        packet.is(AmType.ROUTE) ? RoutedData.decode(packet.payload()) : Optional.empty();
    return routed
        .map(data -> describe(data.buffer(), " from mote " + data.origin()))
        .or(() -> ErrorReport.in(packet).map(error -> describe(vm, error)))
        .orElse("");
  }

  @SuppressWarnings("JavaUtilDate") // Programs that read this output expect that class's text.
  private static String describe(BufferData data, String origin) {
    return "Received broadcast buffer of type "
        + data.type()
        + ", size "
        + data.values().size()
        + " @ "
        + new Date()
        + origin
        + "\n  "
        + data.values().stream().map(value -> "[" + value + "]").collect(joining())
        + "\n";
  }

  private static String describe(Vm vm, ErrorReport error) {
    IntFunction<String> name =
        id -> id < vm.handlers().size() ? vm.handlers().get(id).suffix() : "INVALID";
    return String.join(
        "\n  ",
        "Error received:",
        "Context: " + name.apply(error.context()),
        "Cause: " + error.causeName(),
        "Capsule: " + name.apply(error.handler()),
        "Instruction: " + error.offset() + "\n");
  }
}
