package mate.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import mate.vm.Vm;

/** The state of each mote and the recent events, for a page that asks now and then. */
final class Journal {
  private static final int MOST_EVENTS = 1000;
  private static final int MOST_READINGS = 200_000;

  /** The LEDs are -1 where they cannot be seen. */
  record Mote(int id, boolean on, int leds, long version, boolean failed) {}

  private final Vm vm;
  private final Map<Integer, Mote> motes = new TreeMap<>();
  private final Deque<Event> events = new ArrayDeque<>();
  private final Deque<Event> readings = new ArrayDeque<>();
  private long count;
  private long nowMs;
  private String trouble = "";

  Journal(Vm vm) {
    this.vm = vm;
  }

  synchronized void change(int id, UnaryOperator<Mote> change) {
    motes.put(id, change.apply(motes.getOrDefault(id, new Mote(id, true, -1, 0, false))));
  }

  synchronized void setTime(long milliseconds) {
    nowMs = milliseconds;
  }

  synchronized void setTrouble(String text) {
    trouble = text;
  }

  synchronized void add(Event event) {
    String kind = event.text("event");
    if (event.fields().getOrDefault("origin", event.fields().get("mote")) instanceof Integer id) {
      change(id, mote -> after(event, mote));
    }
    if (kind.equals("uart") || kind.equals("routed")) {
      keep(readings, event, MOST_READINGS);
    }
    if (!kind.equals("led")) {
      keep(events, event, MOST_EVENTS);
      count++;
    }
  }

  private static Mote after(Event event, Mote mote) {
    Map<String, Object> fields = event.fields();
    int leds = fields.get("leds") instanceof Integer lit ? lit : mote.leds();
    if (fields.get("version") instanceof Long version) {
      return new Mote(mote.id(), true, leds, Math.max(version, mote.version()), false);
    }
    return new Mote(
        mote.id(), mote.on(), leds, mote.version(), mote.failed() || fields.containsKey("cause"));
  }

  private static void keep(Deque<Event> recent, Event event, int most) {
    recent.add(event);
    if (recent.size() > most) {
      recent.remove();
    }
  }

  /** The events after so many, as far as they are kept. */
  synchronized Map<String, Object> since(long seen) {
    return Map.of(
        "time",
        nowMs / 1000.0,
        "count",
        count,
        "trouble",
        trouble,
        "motes",
        List.copyOf(motes.values()),
        "events",
        events.stream().skip(Math.max(0, events.size() - (count - Math.max(0, seen)))).toList());
  }

  synchronized String csv() {
    StringWriter text = new StringWriter();
    readings.forEach(
        new EventPrinter(EventPrinter.Format.CSV).open(new PrintWriter(text), vm, false));
    return text.toString();
  }
}
