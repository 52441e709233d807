package mate.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import mate.firmware.Firmware;
import mate.inject.Injector;
import mate.link.Link;
import mate.script.Program;
import mate.script.Programs;
import mate.simulator.Network;
import mate.simulator.Pacer;
import mate.simulator.Simulation;
import mate.vm.Vm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** mate run. */
@Command(
    description = "Starts simulated motes, injects scripts at mote 0, and prints what happens.",
    footer = {
      "%nExamples:",
      "  mate run --vm examples/bombilla.vmsf examples/blink --topology grid:3x3",
      "  mate run --vm examples/bombilla.vmsf examples/logger --topology line:5 --sensor light=300"
    })
final class RunCommand implements Callable<Integer> {
  private final Console console;
  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private ScriptArguments scripts = new ScriptArguments();
  @Mixin private NetworkOptions options = new NetworkOptions();
  @Mixin private EventPrinter printer = new EventPrinter();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      converter = Seconds.class,
      description = "How long to run, in simulated seconds. Default: 10.")
  private Duration length = Duration.ofSeconds(10);

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Project project = vmOption.open(console);
    Vm vm = project.vm();
    Network network = options.network(vm, console);
    Program program = project.compile(scripts.get(), Programs.NONE, scripts.force(), console);
    Firmware firmware = project.firmware(options.platform(), console);
    Programs record = Programs.NONE.with(program, 1);
    Events events =
        new Events(vm, () -> record, printer.open(console.out(), vm, false), console::show);
    try (Simulation simulation =
        Simulation.start(firmware.simulator(console::progress), network, events::observe)) {
      try (Link link = simulation.connect(Pacer.FLAT_OUT)) {
        Injector injector = new Injector(vm, link);
        injector.install(
            program, Injector.nextVersion(program, injector.askVersions(), Programs.NONE));
      }
      simulation.runUntil(length.toNanos() / 1000);
    }
    return events.exitCode();
  }
}
