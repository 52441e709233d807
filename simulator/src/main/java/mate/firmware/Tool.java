package mate.firmware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import mate.diagnostic.Failure;

/** Runs another program to its end. */
record Tool(List<String> command, Path folder, Map<String, String> environment) {
  /** The exit code, and what it wrote to both of its outputs. */
  record Result(int exitCode, String output) {
    boolean succeeded() {
      return exitCode == 0;
    }

    String lastLines(int count) {
      List<String> lines = output.lines().toList();
      return String.join("\n", lines.subList(Math.max(0, lines.size() - count), lines.size()));
    }
  }

  static Result run(Path folder, String... command) throws IOException {
    return new Tool(List.of(command), folder, Map.of()).run();
  }

  Result run() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // What a calling make or the user's shell set is not part of the cache key, so it must not
    // count.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("MAKEFLAGS", "MFLAGS", "CFLAGS", "SIM_CFLAGS", "NESCC"));
    builder.environment().put("LC_ALL", "C");
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.onExit().join().exitValue(), output);
  }

  static Optional<Path> find(String name) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
        .map(folder -> Path.of(folder, name).toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** Takes each program with the Debian package that has it. */
  static void require(Map<String, String> packages) {
    List<String> missing =
        packages.keySet().stream().filter(name -> find(name).isEmpty()).sorted().toList();
    if (!missing.isEmpty()) {
      throw Failure.environment(
          "this needs " + String.join(", ", missing) + ", which the PATH does not have",
          "on Debian or Ubuntu: sudo apt-get install "
              + missing.stream().map(packages::get).distinct().collect(joining(" ")));
    }
  }
}
