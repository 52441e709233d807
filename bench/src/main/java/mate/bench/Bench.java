package mate.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints the benchmarks as Markdown tables. */
public final class Bench {
  private interface Section {
    void print(Path root) throws IOException;
  }

  private Bench() {}

  /** The first argument is the checkout; any others name sections. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("speed", Speed::print);
    sections.put("scheme", SchemeSpeed::print);
    sections.put("size", Footprint::print);
    sections.put("commands", Commands::print);
    sections.put("network", Spread::print);
    sections.put("scale", Scale::print);
    List<String> wanted = List.of(arguments).subList(1, arguments.length);
    if (!sections.keySet().containsAll(wanted)) {
      System.err.println("The sections are " + String.join(", ", sections.keySet()));
      System.exit(2);
    }
    for (Map.Entry<String, Section> section : sections.entrySet()) {
      if (wanted.isEmpty() || wanted.contains(section.getKey())) {
        section.getValue().print(Path.of(arguments[0]));
      }
    }
  }

  /** Whole numbers get separators, and fractions one decimal. */
  static void row(Object... cells) {
    System.out.println(Arrays.stream(cells).map(Bench::cell).collect(joining(" | ", "| ", " |")));
  }

  private static String cell(Object value) {
    if (value instanceof Double fraction) {
      return String.format(Locale.ROOT, "%,.1f", fraction);
    }
    return value instanceof Number whole
        ? String.format(Locale.ROOT, "%,d", whole.longValue())
        : value.toString();
  }

  static void heading(String... columns) {
    System.out.println();
    row((Object[]) columns);
    System.out.println("|---" + "|--:".repeat(columns.length - 1) + "|");
  }

  static String output(Object... command) throws IOException {
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(output);
    }
    return output;
  }
}
