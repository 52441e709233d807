package mate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.link.Link;
import mate.script.Programs;
import mate.simulator.Observation;
import mate.simulator.Pacer;
import mate.simulator.Simulation;
import mate.tinyscheme.Repl;
import mate.vm.Vm;
import mate.wire.AmType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** mate repl. */
@Command(
    description =
        "Evaluates TinyScheme on a simulated mote, or with --comm on an attached one, and prints"
            + " the values.",
    footer = {"%nExample:", "  echo '(define x 6) (* x 7)' | mate repl --vm examples/scheme.vmsf"})
final class ReplCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private CommOption comm = new CommOption();
  @Mixin private NetworkOptions options = new NetworkOptions();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      converter = Seconds.class,
      description = "How long to wait for each value. Default: 60.")
  private Duration patience = Duration.ofSeconds(60);

  private int exitCode;

  ReplCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Project project = vmOption.open(console);
    Vm vm = project.vm();
    // Values alone go to standard output, so that a program can read them.
    Events events =
        new Events(
            vm,
            () -> Programs.NONE,
            event -> console.progress(EventPrinter.text(event)),
            diagnostic -> {});
    if (comm.isGiven()) {
      try (Link link = comm.source(console).open()) {
        long highest =
            project
                .programs()
                .read()
                .of(vm.capsules().get(0))
                .map(Programs.Entry::highestSent)
                .orElse(0L);
        long start = link.nowMs();
        converse(
            new Repl(
                vm,
                link,
                highest,
                packet ->
                    events.packet(
                        new Event.Stamp(1000 * (link.nowMs() - start), null, 0, null), packet),
                console::progress));
      }
      return exitCode;
    }
    Consumer<Observation> shown =
        observation -> {
          if (observation.fact() instanceof Observation.Leds
              || (observation.fact() instanceof Observation.Serial serial
                  && !serial.packet().is(AmType.ERROR))) {
            events.observe(observation);
          }
        };
    try (Simulation simulation =
            Simulation.start(
                project.firmware(options.platform(), console).simulator(console::progress),
                options.network(vm, console),
                shown);
        Link link = simulation.connect(0, Pacer.FLAT_OUT)) {
      converse(new Repl(vm, link, 0, packet -> {}, console::progress));
    }
    return exitCode;
  }

  private void converse(Repl repl) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    StringBuilder text = new StringBuilder();
    prompt(text);
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      text.append(line.replace("\uFEFF", "")).append('\n');
      if (!Repl.isUnfinished(text.toString())) {
        evaluate(repl, text.toString());
        text.setLength(0);
      }
      prompt(text);
    }
    evaluate(repl, text.toString());
  }

  @SuppressWarnings("SystemConsoleNull") // It is null on Java 17 whenever input is piped.
  private void prompt(CharSequence unfinished) {
    if (System.console() != null) {
      console.err().print(unfinished.isEmpty() ? "> " : "  ");
      console.err().flush();
    }
  }

  private void evaluate(Repl repl, String text) throws IOException {
    List<SourceFile> entries = List.of();
    try {
      entries = Repl.entriesOf(new SourceFile("input", text));
    } catch (Failure mistake) {
      exitCode = console.fail(mistake);
    }
    for (SourceFile entry : entries) {
      try {
        show(
            console.checked(diagnostics -> repl.evaluate(entry, patience.toMillis(), diagnostics)));
      } catch (Failure mistake) {
        exitCode = console.fail(mistake);
      }
    }
  }

  private void show(Repl.Result result) {
    result.value().ifPresent(console.out()::println);
    console.out().flush();
    if (!result.finished()) {
      console.progress(
          "No value within " + patience.toSeconds() + " s. The next entry interrupts this one.");
    }
    result
        .error()
        .ifPresent(
            error -> {
              console.show(
                  Diagnostic.error(
                          Code.RUN_TIME,
                          "mote "
                              + error.mote()
                              + " stopped with "
                              + error.causeName()
                              + ": "
                              + error.meaning())
                      .help("the definitions are kept, and the next entry starts the mote again"));
              exitCode = Console.MOTE_ERROR;
            });
  }
}
