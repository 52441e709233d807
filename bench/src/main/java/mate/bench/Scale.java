package mate.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mate.firmware.Platform;

/** How long `mate run` takes, start-up and printing included, for an hour of blinking. */
final class Scale {
  private Scale() {}

  static void print(Path root) throws IOException {
    Rig.of(root.resolve("examples/bombilla.vmsf"), Platform.SIM);
    Bench.heading("Topology", "Motes", "Seconds", "Milliseconds for each mote");
    for (int side : List.of(40, 100)) {
      int height = side == 40 ? 25 : side;
      long start = System.nanoTime();
      Process run =
          new ProcessBuilder(
                  root.resolve("bin/mate").toString(),
                  "run",
                  "--vm",
                  "examples/bombilla.vmsf",
                  "examples/blink",
                  "--seconds",
                  "3600",
                  "--format",
                  "jsonl",
                  "--topology",
                  "grid:" + side + "x" + height)
              .directory(root.toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (run.onExit().join().exitValue() != 0) {
        throw new IOException(new String(run.getErrorStream().readAllBytes(), UTF_8));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      Bench.row(
          "grid:" + side + "x" + height, side * height, seconds, 1000 * seconds / (side * height));
    }
  }
}
