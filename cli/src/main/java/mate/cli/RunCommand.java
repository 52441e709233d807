package mate.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import mate.inject.Injector;
import mate.link.Link;
import mate.script.Program;
import mate.script.Programs;
import mate.simulator.Convergence;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Pacer;
import mate.simulator.Scenario;
import mate.simulator.Simulation;
import mate.vm.Vm;
import org.jspecify.annotations.Nullable;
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
  private static final long USUAL_LENGTH_US = 10_000_000;

  private final Console console;
  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private ScriptArguments scripts = new ScriptArguments();
  @Mixin private NetworkOptions options = new NetworkOptions();
  @Mixin private EventPrinter printer = new EventPrinter();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      converter = Seconds.class,
      description =
          "How long to run, in simulated seconds. Default: 10, past any scenario's last step.")
  private @Nullable Duration length;

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "Timed steps, one to a line, such as `5 kill 3` or `8 inject timer0.txt`.")
  private @Nullable Path scenarioFile;

  private Programs record = Programs.NONE;

  /** Each mote that is injected at has a PC of its own, which knows only what it has sent. */
  private final Map<Integer, Programs> recordsOfPcs = new HashMap<>();

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Project project = vmOption.open(console);
    Vm vm = project.vm();
    Scenario scenario = scenarioFile == null ? Scenario.NONE : Scenario.read(scenarioFile, vm);
    Network network = scenario.extend(options.network(vm, console));
    boolean injectsFirst =
        !scripts.get().isEmpty()
            || scenario.steps().stream()
                .noneMatch(step -> step.action() instanceof Scenario.Inject);
    Deque<Program> programs = compileAll(project, injectsFirst, scenario);
    List<String> command =
        project.firmware(options.platform(), console).simulator(console::progress);
    long lastStepUs =
        scenario.steps().stream().mapToLong(Scenario.Step::microseconds).max().orElse(0);
    long endUs = length == null ? lastStepUs + USUAL_LENGTH_US : length.toNanos() / 1000;

    Consumer<Event> sink = printer.open(console.out(), vm, false);
    Events events = new Events(vm, () -> record, sink, console::show);
    Convergence convergence = new Convergence();
    try (Simulation simulation =
        Simulation.start(
            command,
            network,
            ((Consumer<Observation>) events::observe).andThen(convergence::observe))) {
      if (injectsFirst) {
        inject(vm, simulation, 0, programs.remove());
      }
      for (Scenario.Step step :
          scenario.steps().stream().filter(each -> each.microseconds() <= endUs).toList()) {
        simulation.runUntil(step.microseconds());
        events.step(simulation.nowUs(), simulation.totals().baseCycle(), step.span().text());
        Scenario.apply(step.action(), simulation);
        if (step.action() instanceof Scenario.Inject inject) {
          inject(vm, simulation, inject.mote(), programs.remove());
        }
      }
      simulation.runUntil(endUs);
      sink.accept(
          Summary.of(simulation.nowUs(), simulation.totals(), convergence, network.radio()));
    }
    return events.exitCode();
  }

  /** Compiles everything beforehand, so that a mistake shows before any time is spent. */
  private Deque<Program> compileAll(Project project, boolean injectsFirst, Scenario scenario)
      throws IOException {
    List<List<String>> injections =
        new ArrayList<>(injectsFirst ? List.of(scripts.get()) : List.of());
    for (Scenario.Step step : scenario.steps()) {
      if (step.action() instanceof Scenario.Inject inject) {
        injections.add(inject.scripts());
      }
    }
    Deque<Program> programs = new ArrayDeque<>();
    Programs soFar = Programs.NONE;
    for (List<String> arguments : injections) {
      programs.add(project.compile(arguments, soFar, scripts.force(), console));
      soFar = soFar.with(programs.getLast(), 1);
    }
    return programs;
  }

  private void inject(Vm vm, Simulation simulation, int mote, Program program) throws IOException {
    Programs known = recordsOfPcs.getOrDefault(mote, Programs.NONE);
    try (Link link = simulation.connect(mote, Pacer.FLAT_OUT)) {
      Injector injector = new Injector(vm, link);
      long version = Injector.nextVersion(program, injector.askVersions(), known);
      recordsOfPcs.put(mote, known.with(program, version));
      record = record.with(program, version);
      injector.install(program, version);
    }
  }
}
