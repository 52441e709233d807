package mate.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mate.builder.Application;
import mate.builder.Specification;
import mate.diagnostic.Diagnostics;
import mate.firmware.Firmware;
import mate.firmware.Platform;
import mate.inject.Injector;
import mate.link.Link;
import mate.script.Compilers;
import mate.script.Program;
import mate.script.Programs;
import mate.script.ScriptFinder;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Pacer;
import mate.simulator.Simulation;
import mate.simulator.Totals;
import mate.vm.Vm;

/** A VM's firmware, on which programs are run as `mate run` runs them. */
record Rig(Vm vm, Firmware firmware, List<String> simulator) {
  /** What one run showed. */
  record Run(List<Observation> seen, Simulation.Usage usage, Totals totals) {
    /** The cycles from the red LED alone to the green alone. */
    long cycles() {
      return cycleOf(2) - cycleOf(1);
    }

    private long cycleOf(int leds) {
      return seen.stream()
          .filter(each -> each.fact().equals(new Observation.Leds(leds)))
          .findFirst()
          .orElseThrow()
          .cycle();
    }

    <T> Stream<T> facts(Class<T> kind) {
      return seen.stream().map(Observation::fact).filter(kind::isInstance).map(kind::cast);
    }
  }

  static Rig of(Path vmsf, Platform platform, String... settings) throws IOException {
    Specification specification = Specification.read(vmsf, new Diagnostics());
    Firmware firmware =
        Firmware.build(
            specification.vm(),
            Application.of(specification),
            platform,
            List.of(settings),
            System.err::println);
    return new Rig(specification.vm(), firmware, firmware.simulator(System.err::println));
  }

  Program compile(String... scripts) {
    Diagnostics diagnostics = new Diagnostics();
    return Compilers.compile(
        vm, ScriptFinder.find(vm, List.of(scripts), diagnostics), Programs.NONE, diagnostics);
  }

  void inject(Simulation simulation, Program program) throws IOException {
    try (Link link = simulation.connect(0, Pacer.FLAT_OUT)) {
      Injector injector = new Injector(vm, link);
      injector.install(
          program, Injector.nextVersion(program, injector.askVersions(), Programs.NONE));
    }
  }

  Run run(Program program, Network network, double seconds) throws IOException {
    List<Observation> seen = new ArrayList<>();
    try (Simulation simulation = Simulation.start(simulator, network, seen::add)) {
      inject(simulation, program);
      simulation.runUntil((long) (seconds * 1e6));
      return new Run(seen, simulation.usage(0), simulation.totals());
    }
  }
}
