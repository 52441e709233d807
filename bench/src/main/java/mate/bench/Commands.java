package mate.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import mate.files.Folders;

/** How long the everyday commands take, from the shell. */
final class Commands {
  private static final int RUNS = 9;

  private Commands() {}

  static void print(Path root) throws IOException {
    Path mate = root.resolve("bin/mate");
    Path vmsf = root.resolve("examples/bombilla.vmsf");
    Path scratch = Files.createTempDirectory("mate-bench");
    try {
      Bench.heading("Command", "Milliseconds");
      Bench.row(
          "`mate build`",
          median(run -> List.of(mate, "build", vmsf, "-o", scratch.resolve("vm" + run))));
      Bench.row(
          "`mate compile`",
          median(run -> List.of(mate, "compile", "--vm", vmsf, root.resolve("examples/logger"))));
    } finally {
      Folders.deleteTree(scratch);
    }
  }

  private static long median(IntFunction<List<Object>> command) throws IOException {
    List<Long> times = new ArrayList<>();
    for (int run = 0; run <= RUNS; run++) {
      long start = System.nanoTime();
      Bench.output(command.apply(run).toArray());
      times.add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    }
    return times.stream().skip(1).sorted().toList().get(RUNS / 2);
  }
}
