package mate.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.firmware.Platform;
import mate.script.Compilers;
import mate.script.Program;
import mate.script.Programs;
import mate.script.Script;
import mate.simulator.Convergence;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Radio;
import mate.simulator.Simulation;
import mate.simulator.Topology;
import mate.wire.AmType;
import mate.wire.RoutedData;

/** Propagation and collection, with Bombilla on simulated mica2 radios. */
final class Spread {
  private static final int SEEDS = 5;
  private static final int HOUR = 3600;
  private static final int READINGS = 60;

  private final Rig rig;
  private final Program capsule;

  private Spread(Path root) throws IOException {
    rig = Rig.of(root.resolve("examples/bombilla.vmsf"), Platform.SIM);
    SourceFile hundredBytes = new SourceFile("once.asm", "const3 0\n".repeat(99) + "halt");
    capsule =
        Compilers.compile(
            rig.vm(),
            List.of(new Script(rig.vm().handler("once").orElseThrow(), hundredBytes)),
            Programs.NONE,
            new Diagnostics());
  }

  private interface Trial {
    List<Double> run(long seed) throws IOException;
  }

  static void print(Path root) throws IOException {
    Spread spread = new Spread(root);
    Bench.heading("Measure", "Median", "Least", "Most");
    rows(seed -> spread.cover(5, 0, seed), "100 bytes over grid:5x5: seconds", "… and packets");
    rows(
        seed -> spread.cover(20, 0.4, seed),
        "100 bytes over grid:20x20 at 40% loss: seconds",
        "… and packets");
    rows(
        spread::settle,
        "Settled grid:5x5: propagation packets for each mote and hour",
        "… and seconds until a mote that joins it is up to date");
    rows(
        seed -> spread.collect(root, seed),
        "grid:5x5 at 10% loss, a reading every 30 s: % that arrive",
        "… and duplicates");
  }

  private static void rows(Trial trial, String... names) throws IOException {
    List<List<Double>> results = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      results.add(trial.run(seed));
    }
    for (int i = 0; i < names.length; i++) {
      int column = i;
      List<Double> sorted = results.stream().map(result -> result.get(column)).sorted().toList();
      Bench.row(names[i], sorted.get(SEEDS / 2), sorted.get(0), sorted.get(SEEDS - 1));
    }
  }

  private static Network grid(int side, double loss, long seed) {
    return Network.of(Topology.grid(side, side), loss, Radio.MICA2, seed).traced();
  }

  /** From power-up, so the packets include the motes' first advertisements. */
  private List<Double> cover(int side, double loss, long seed) throws IOException {
    List<Observation> seen = rig.run(capsule, grid(side, loss, seed), HOUR).seen();
    List<Observation> installs =
        seen.stream().filter(each -> each.fact() instanceof Observation.Installed).toList();
    long end =
        installs.size() == side * side
            ? installs.get(installs.size() - 1).microseconds()
            : Long.MAX_VALUE;
    long packets =
        seen.stream()
            .filter(
                each ->
                    each.fact() instanceof Observation.Transmission && each.microseconds() <= end)
            .count();
    return List.of(end / 1e6, (double) packets);
  }

  private List<Double> settle(long seed) throws IOException {
    Convergence convergence = new Convergence();
    try (Simulation simulation =
        Simulation.start(rig.simulator(), grid(5, 0, seed), convergence::observe)) {
      rig.inject(simulation, capsule);
      simulation.runUntil(HOUR * 1_000_000L);
      long before = simulation.totals().propagationPackets();
      simulation.runUntil(11L * HOUR * 1_000_000);
      double rate = (simulation.totals().propagationPackets() - before) / (10.0 * 25);
      long joined = simulation.nowUs();
      simulation.boot(24);
      simulation.runUntil(joined + HOUR * 1_000_000L);
      return List.of(rate, (convergence.reachedAtUs().orElse(Long.MAX_VALUE) - joined) / 1e6);
    }
  }

  private List<Double> collect(Path root, long seed) throws IOException {
    List<List<Integer>> arrived =
        rig.run(
                rig.compile(root.resolve("bench/network").toString()),
                grid(5, 0.1, seed),
                30.0 * (READINGS + 3))
            .facts(Observation.Serial.class)
            .filter(sent -> sent.packet().is(AmType.ROUTE))
            .flatMap(sent -> RoutedData.decode(sent.packet().payload()).stream())
            .map(data -> List.of(data.origin(), data.buffer().values().get(0)))
            .filter(reading -> reading.get(1) <= READINGS)
            .toList();
    int distinct = Set.copyOf(arrived).size();
    return List.of(100.0 * distinct / (25 * READINGS), (double) (arrived.size() - distinct));
  }
}
