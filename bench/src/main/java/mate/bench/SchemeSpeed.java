package mate.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import mate.files.Folders;
import mate.firmware.Platform;
import mate.script.Program;
import mate.simulator.Network;
import mate.simulator.Topology;

/** The cycles and bytes of the programs in bench/tinyscheme. */
final class SchemeSpeed {
  private static final int SECONDS = 8;

  private SchemeSpeed() {}

  static void print(Path root) throws IOException {
    Rig integers = Rig.of(root.resolve("examples/scheme.vmsf"), Platform.ATMEGA2560);
    Rig floats = Rig.of(root.resolve("examples/scheme-float.vmsf"), Platform.ATMEGA2560);
    long longestTask = 0;
    Bench.heading("Program", "Cycles", "Cycles with floats", "Bytes");
    for (Path file : Folders.list(root.resolve("bench/tinyscheme"))) {
      Program program = integers.compile(file.toString());
      Rig.Run run = integers.run(program, Network.of(Topology.mesh(1)), SECONDS);
      longestTask = Math.max(longestTask, run.usage().longestTaskCycles());
      Bench.row(
          Folders.nameOf(file).replace(".ts", ""),
          run.cycles(),
          floats
              .run(floats.compile(file.toString()), Network.of(Topology.mesh(1)), SECONDS)
              .cycles(),
          program.parts().get(0).code().bytes().length());
    }
    System.out.printf(
        Locale.ROOT, "%nLongest task, a collection included: %,d cycles.%n", longestTask);
  }
}
