package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mate.cli.Console;
import mate.cli.Main;

/** What one mate command did. */
record Outcome(int exitCode, String out, String err) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Runs the command in this process. Lists among the arguments are spread out. */
  static Outcome of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Main.run(
            new Console(new PrintWriter(out), new PrintWriter(err)),
            words(arguments).toArray(String[]::new));
    return new Outcome(exitCode, out.toString(), err.toString());
  }

  static List<String> words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
        .map(String::valueOf)
        .toList();
  }

  /** Runs scripts, given by handler, with events in JSON. The options are split at blanks. */
  static Outcome ofRun(Path vm, Path folder, Map<String, String> scripts, String options) {
    List<Path> files =
        new TreeMap<>(scripts)
            .entrySet().stream()
                .map(
                    script ->
                        Checkout.write(folder.resolve(script.getKey() + ".txt"), script.getValue()))
                .toList();
    return of("run", "--vm", vm, files, "--format", "jsonl", List.of(options.split(" ")));
  }

  Outcome expect(int wanted) {
    assertThat(exitCode).as("the exit code; standard error was:%n%s", err).isEqualTo(wanted);
    return this;
  }

  List<JsonNode> events(String kind) {
    return out.lines()
        .map(Outcome::parse)
        .filter(event -> event.get("event").asText().equals(kind))
        .toList();
  }

  List<List<Integer>> values(String kind) {
    return events(kind).stream()
        .filter(event -> event.has("values"))
        .map(Outcome::valuesOf)
        .toList();
  }

  /** The first value of each buffer sent to the serial port. */
  List<Integer> marks() {
    return values("uart").stream().map(values -> values.get(0)).toList();
  }

  Set<Integer> distinct(String kind, String field) {
    return events(kind).stream()
        .map(event -> event.get(field).asInt())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  static List<Integer> valuesOf(JsonNode event) {
    return event.get("values").valueStream().map(JsonNode::asInt).toList();
  }

  static JsonNode parse(String line) {
    try {
      return JSON.readTree(line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
