package mate.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mate.vm.Vm;
import mate.wire.Layouts;
import org.apache.commons.text.StringEscapeUtils;
import picocli.CommandLine.Option;

/** The --format option of the commands that print events, and the three formats. */
final class EventPrinter {
  /** How events are printed. */
  enum Format {
    TEXT,
    JSONL,
    CSV
  }

  /** Ends a command whose reader has gone, as after {@code | head}. */
  static final class OutputClosed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final List<String> COLUMNS =
      List.of("time", "date", "event", "mote", "origin", "type");
  private static final int LINES_BETWEEN_FLUSHES = 256;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), jsonl or csv.")
  private Format format = Format.TEXT;

  private long printed;

  EventPrinter() {}

  EventPrinter(Format format) {
    this.format = format;
  }

  /** Prints the heading, if the format has one. A live printer flushes every line. */
  Consumer<Event> open(PrintWriter out, Vm vm, boolean live) {
    int values = (vm.layouts().payloadLength() - Layouts.BUFFER.size()) / 2;
    if (format == Format.CSV) {
      out.print(
          String.join(",", COLUMNS)
              + ",detail"
              + IntStream.range(0, values).mapToObj(i -> ",value" + i).collect(joining())
              + "\n");
      out.flush();
    }
    return event -> {
      out.print(
          switch (format) {
            case TEXT -> text(event);
            case JSONL -> json(event);
            case CSV -> csv(event, values);
          });
      out.print('\n');
      if ((live || ++printed % LINES_BETWEEN_FLUSHES == 0) && out.checkError()) {
        throw new OutputClosed();
      }
    };
  }

  static String text(Event event) {
    String time = event.text("time");
    String mote = event.text("mote").isEmpty() ? "" : "mote " + event.text("mote");
    return pad(time.substring(0, time.length() - 3), -9)
        + "  "
        + pad(mote, 9)
        + pad(event.text("event"), 11)
        + event.summary().replaceAll("\\p{Cc}", " ");
  }

  /** A negative width pads on the left. */
  private static String pad(String text, int width) {
    String blanks = " ".repeat(Math.max(width < 0 ? 0 : 1, Math.abs(width) - text.length()));
    return width < 0 ? blanks + text : text + blanks;
  }

  static String json(Event event) {
    StringBuilder out = new StringBuilder(96);
    Json.write(event.fields(), out);
    return out.toString();
  }

  private static String csv(Event event, int width) {
    List<?> values = event.fields().get("values") instanceof List<?> list ? list : List.of();
    StringJoiner row = new StringJoiner(",");
    COLUMNS.forEach(column -> row.add(event.text(column)));
    // A spreadsheet would run text that starts like a formula.
    String detail =
        event.fields().containsKey("values")
            ? ""
            : event.summary().replaceFirst("^[-=+@\\t\\r]", "'$0");
    row.add(StringEscapeUtils.escapeCsv(detail));
    IntStream.range(0, width)
        .forEach(i -> row.add(i < values.size() ? String.valueOf(values.get(i)) : ""));
    return row.toString();
  }
}
