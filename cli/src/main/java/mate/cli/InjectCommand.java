package mate.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import mate.diagnostic.Failure;
import mate.inject.Survey;
import mate.link.Link;
import mate.vm.Vm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** mate inject. */
@Command(
    description =
        "Compiles scripts, sends them to the attached mote, and confirms that it runs them.",
    footer = {
      "%nExample:",
      "  mate inject --vm examples/bombilla.vmsf --comm /dev/ttyUSB0 examples/blink"
    })
final class InjectCommand implements Callable<Integer> {
  private static final int ERROR_WAIT_MS = 300;

  private final Console console;
  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private CommOption comm = new CommOption();
  @Mixin private ScriptArguments scripts = new ScriptArguments();

  @picocli.CommandLine.Option(
      names = "--wait",
      description = "Then asks the network until every mote that answers runs the new code.")
  private boolean wait;

  @picocli.CommandLine.Option(
      names = "--seconds",
      paramLabel = "S",
      converter = Seconds.class,
      description = "How long --wait waits at most. Default: 60.")
  private Duration limit = Duration.ofSeconds(60);

  InjectCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Project project = vmOption.open(console);
    try (Injection injection = Injection.prepare(project, scripts.get(), scripts.force(), console);
        Link link = comm.source(console).open()) {
      int exitCode = injection.carryOut(link, ERROR_WAIT_MS);
      return wait ? Math.max(exitCode, awaitNetwork(project.vm(), link)) : exitCode;
    }
  }

  private int awaitNetwork(Vm vm, Link link) throws IOException {
    long start = link.nowMs();
    List<Survey.Answer> answers =
        new Survey(vm, link)
            .untilCurrent(limit.toMillis(), soFar -> console.progress(StatusCommand.tally(soFar)));
    int exitCode =
        StatusCommand.show(
            vm,
            answers,
            link.nowMs() - start,
            new EventPrinter().open(console.out(), vm, true),
            console);
    if (answers.stream().anyMatch(answer -> !answer.lagging().isEmpty())) {
      throw Failure.environment(
          "some motes still run older code",
          "check them with `mate status` later; a mote with another VM or key never follows");
    }
    return exitCode;
  }
}
