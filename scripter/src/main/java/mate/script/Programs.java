package mate.script;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.assembly.Bytecode;
import mate.description.Element;
import mate.description.ElementReader;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.vm.Handler;
import mate.wire.Bytes;

/**
 * The record of what has been injected, as programs.txt holds it. Maté 2.2 reads and writes the
 * same file; it passes over the attributes that it does not know.
 */
public record Programs(Map<String, Entry> handlers, Slots slots) {
  public static final Programs NONE = new Programs(Map.of(), Slots.NONE);
  public static final long LAST_VERSION = 0xFFFF_FFFFL;

  private static final int FORMAT = 1;

  /**
   * One handler's last injection.
   *
   * @param stored the version attribute: one more than was sent, unless the old window wrote it
   * @param exact whether it is known to be one more
   */
  public record Entry(
      long stored, boolean exact, SourceFile source, NavigableMap<Integer, Integer> lines) {
    public long highestSent() {
      return exact ? stored - 1 : stored;
    }

    public boolean accountsFor(long version) {
      return version == stored - 1 || version == highestSent();
    }

    /** The line whose code is at the offset. */
    public Optional<Span> place(int offset) {
      return new Bytecode(Bytes.EMPTY, lines)
          .lineAt(offset).stream().mapToObj(source::line).findFirst();
    }
  }

  public Programs {
    handlers = Collections.unmodifiableMap(new TreeMap<>(handlers));
  }

  public Optional<Entry> of(Handler handler) {
    return Optional.ofNullable(handlers.get(handler.key()));
  }

  public Programs with(Program program, long version) {
    Map<String, Entry> more = new TreeMap<>(handlers);
    for (Program.Part part : program.parts()) {
      more.put(
          part.handler().key(),
          new Entry(version + 1, true, part.script().source(), part.code().lines()));
    }
    return new Programs(more, program.slots());
  }

  public static Programs parse(SourceFile file) {
    Map<String, Entry> handlers = new TreeMap<>();
    Map<String, Integer> variables = new TreeMap<>();
    Map<String, Integer> buffers = new TreeMap<>();
    for (Element element : ElementReader.read(file)) {
      if (element.value("format").isPresent()
          && element.number("format", 1, Integer.MAX_VALUE) > FORMAT) {
        throw Diagnostic.error(
                Code.NEWER_FORMAT, element.spanOf("format"), "a newer Maté wrote this file")
            .help("use that release")
            .failure();
      }
      switch (element.name()) {
        case "HANDLER" -> handlers.put(key(element), entry(element));
        case "VARIABLE" -> variables.put(key(element), element.number("val", 0, 255));
        case "BUFFER" -> buffers.put(key(element), element.number("val", 0, 255));
        default -> {}
      }
    }
    return new Programs(handlers, new Slots(variables, buffers));
  }

  private static String key(Element element) {
    return element.require("name").toLowerCase(Locale.ROOT);
  }

  private static Entry entry(Element element) {
    NavigableMap<Integer, Integer> lines = new TreeMap<>();
    Matcher run =
        Pattern.compile("(\\d{1,5}):(\\d{1,7})").matcher(element.value("lines").orElse(""));
    while (run.find()) {
      lines.put(Integer.parseInt(run.group(1)), Integer.parseInt(run.group(2)));
    }
    // Quoted values are trimmed, so blank lines at the top are counted instead.
    int blank =
        element.value("skip").isPresent() ? element.number("skip", 0, SourceFile.MAX_BYTES) : 0;
    SourceFile source =
        new SourceFile(
            element.value("file").orElse(key(element)),
            "\n".repeat(blank) + element.value("code").orElse(""));
    return new Entry(
        element.longNumber("version", 0, LAST_VERSION + 1),
        element.value("format").isPresent(),
        source,
        lines);
  }

  public String format() {
    StringBuilder out =
        new StringBuilder("// What has been injected. mate inject rewrites this file.\n");
    handlers.forEach(
        (name, entry) -> out.append(Element.format("HANDLER", attributes(name, entry))));
    slots.variables().forEach((name, slot) -> out.append(slotElement("VARIABLE", name, slot)));
    slots.buffers().forEach((name, slot) -> out.append(slotElement("BUFFER", name, slot)));
    return out.toString();
  }

  private static Map<String, String> attributes(String name, Entry entry) {
    String text = entry.source().text();
    Map<String, String> values = new LinkedHashMap<>();
    values.put("name", name);
    values.put("version", "" + entry.stored());
    values.put("code", text.strip());
    if (entry.exact()) {
      values.put("format", "" + FORMAT);
      values.put("file", entry.source().name().replace('\\', '/').replace('"', '\''));
      values.put(
          "skip",
          ""
              + (entry
                      .source()
                      .span(text.length() - text.stripLeading().length(), text.length())
                      .line()
                  - 1));
      values.put(
          "lines",
          entry.lines().entrySet().stream()
              .map(run -> run.getKey() + ":" + run.getValue())
              .collect(joining(" ")));
    }
    return values;
  }

  private static String slotElement(String kind, String name, int slot) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("name", name);
    values.put("val", "" + slot);
    return Element.format(kind, values);
  }
}
