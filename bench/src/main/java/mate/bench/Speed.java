package mate.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import mate.files.Folders;
import mate.firmware.Platform;
import mate.script.Program;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Simulation;
import mate.simulator.Topology;
import mate.wire.BufferData;

/** TinyScript against C and against Maté 2.2, in cycles of an emulated ATmega128. */
final class Speed {
  private static final Network ONE_MOTE = Network.of(Topology.mesh(1));

  private record Result(
      String name, int bytes, long cycles, long portable, long twin, Simulation.Usage usage) {}

  private Speed() {}

  static void print(Path root) throws IOException {
    Path vmsf = root.resolve("examples/bombilla.vmsf");
    Rig rig = Rig.of(vmsf, Platform.ATMEGA128);
    Rig portable = Rig.of(vmsf, Platform.ATMEGA128, "AVR_CFLAGS=-DMATE_PORTABLE");
    Map<String, List<Long>> original = new LinkedHashMap<>();
    for (String line : Files.readAllLines(root.resolve("bench/original.txt"))) {
      List<String> words = List.of(line.split(" "));
      if (!line.startsWith("#")) {
        original.put(words.get(0), words.stream().skip(1).map(Long::valueOf).toList());
      }
    }
    List<Result> results = new ArrayList<>();
    for (Path script : Folders.list(root.resolve("bench/tinyscript"))) {
      results.add(measure(root, rig, portable, script));
    }
    List<Result> compared =
        results.stream().filter(each -> original.containsKey(each.name())).toList();
    ToDoubleFunction<Result> gain =
        each -> (double) requireNonNull(original.get(each.name())).get(1) / each.cycles();
    Bench.heading(
        "Program",
        "Cycles",
        "C cycles",
        "Times C",
        "Maté 2.2 cycles",
        "Times faster",
        "Bytes",
        "Maté 2.2 bytes",
        "Portable loop cycles");
    for (Result each : compared) {
      List<Long> theirs = requireNonNull(original.get(each.name()));
      Bench.row(
          each.name(),
          each.cycles(),
          each.twin(),
          timesC(each),
          theirs.get(1),
          gain.applyAsDouble(each),
          each.bytes(),
          theirs.get(0),
          each.portable());
    }
    Bench.row(
        "**Geometric mean; total bytes**",
        "",
        "",
        mean(compared, Speed::timesC),
        "",
        mean(compared, gain),
        compared.stream().mapToInt(Result::bytes).sum(),
        original.values().stream().mapToLong(each -> each.get(0)).sum(),
        "");
    results.stream()
        .filter(each -> !compared.contains(each))
        .forEach(
            each ->
                Bench.row(
                    each.name(),
                    each.cycles(),
                    each.twin(),
                    timesC(each),
                    "",
                    "",
                    each.bytes(),
                    "",
                    each.portable()));
    long longest =
        results.stream().mapToLong(each -> each.usage().longestTaskCycles()).max().orElseThrow();
    long deepest =
        results.stream().mapToLong(each -> each.usage().stackBytes()).max().orElseThrow();
    System.out.printf(
        Locale.ROOT, "%nLongest task: %,d cycles. Deepest C stack: %d bytes.%n", longest, deepest);
  }

  private static double timesC(Result result) {
    return (double) result.cycles() / result.twin();
  }

  private static double mean(List<Result> results, ToDoubleFunction<Result> figure) {
    return Math.exp(results.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
  }

  private static Result measure(Path root, Rig rig, Rig portable, Path script) throws IOException {
    String name = Folders.nameOf(script).replace(".txt", "");
    Program program = rig.compile("once=" + script);
    Rig.Run run = rig.run(program, ONE_MOTE, 1);
    Rig.Run twin = runTwin(root, rig, name);
    List<Integer> ours =
        run.facts(Observation.Serial.class)
            .flatMap(sent -> BufferData.decode(sent.packet().payload()).stream())
            .reduce((first, last) -> last)
            .orElseThrow()
            .values();
    List<Integer> theirs =
        twin.facts(Observation.Debug.class).map(number -> Integer.valueOf(number.text())).toList();
    if (!ours.equals(theirs)) {
      throw new IllegalStateException(name + " gives " + ours + ", and its twin " + theirs);
    }
    long slower = portable.run(portable.compile("once=" + script), ONE_MOTE, 1).cycles();
    return new Result(
        name,
        program.parts().get(0).code().bytes().length(),
        run.cycles(),
        slower,
        twin.cycles(),
        run.usage());
  }

  private static Rig.Run runTwin(Path root, Rig rig, String name) throws IOException {
    Path elf = Files.createTempFile("twin", ".elf");
    List<Observation> seen = new ArrayList<>();
    try {
      Bench.output(
          "avr-gcc",
          "-mmcu=atmega128",
          "-Os",
          "-I" + root.resolve("platforms/avr"),
          root.resolve("bench/c/twin/main.c"),
          root.resolve("bench/c/" + name + ".c"),
          "-o",
          elf);
      try (Simulation simulation =
          Simulation.start(
              List.of(rig.simulator().get(0), elf.toString(), "0"), ONE_MOTE, seen::add)) {
        simulation.runUntil(200_000);
        return new Rig.Run(seen, simulation.usage(0), simulation.totals());
      }
    } finally {
      Files.delete(elf);
    }
  }
}
