package mate.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** A program of bin/ in a process of its own, as a user starts it. */
final class Launched implements AutoCloseable {
  private final Process process;
  private final BufferedReader out;
  private final BufferedReader err;

  Launched(Path home, String program, Object... arguments) throws IOException {
    this(builder(home, Checkout.ROOT.resolve("bin").resolve(program), arguments));
  }

  Launched(ProcessBuilder builder) throws IOException {
    process = builder.start();
    out = process.inputReader(UTF_8);
    err = process.errorReader(UTF_8);
  }

  /** The process works in the given folder, and keeps its state there too. */
  static ProcessBuilder builder(Path home, Object... command) {
    List<String> words = new ArrayList<>();
    Arrays.stream(command)
        .forEach(
            each ->
                words.addAll(
                    each instanceof Object[] array ? Outcome.words(array) : Outcome.words(each)));
    ProcessBuilder builder = new ProcessBuilder(words).directory(home.toFile());
    builder.environment().put("XDG_STATE_HOME", home.resolve("state").toString());
    builder.environment().remove("MOTECOM");
    return builder;
  }

  static Outcome mate(Path home, Object... arguments) throws IOException {
    try (Launched launched = new Launched(home, "mate", arguments)) {
      return launched.finish();
    }
  }

  /** Reads standard error up to the line that holds the text, and gives all that it read. */
  String awaitProgress(String text) throws IOException {
    return readUntil(err, line -> line.contains(text));
  }

  String awaitOutput(Predicate<String> last) throws IOException {
    return readUntil(out, last);
  }

  private static String readUntil(BufferedReader reader, Predicate<String> last)
      throws IOException {
    StringBuilder read = new StringBuilder();
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      read.append(line).append('\n');
      if (last.test(line)) {
        return read.toString();
      }
    }
    throw new AssertionError("the program ended after:\n" + read);
  }

  /** A program whose output nobody reads stops once the pipe is full. */
  void discardOutput() {
    Thread reader = new Thread(() -> out.lines().forEach(line -> {}));
    reader.setDaemon(true);
    reader.start();
  }

  Outcome finish() throws IOException {
    process.getOutputStream().close();
    CompletableFuture<String> errors = CompletableFuture.supplyAsync(() -> rest(err));
    String output = rest(out);
    return new Outcome(process.onExit().join().exitValue(), output, errors.join());
  }

  private static String rest(BufferedReader reader) {
    return reader.lines().map(line -> line + "\n").collect(joining());
  }

  @Override
  public void close() {
    process.toHandle().destroy();
    process.onExit().join();
  }
}
