package mate.cli;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Span;
import mate.script.Programs;
import mate.simulator.Observation;
import mate.vm.Handler;
import mate.vm.Vm;
import mate.vm.VmRuntime;
import mate.wire.AmType;
import mate.wire.BufferData;
import mate.wire.Bytes;
import mate.wire.ErrorReport;
import mate.wire.Packet;
import mate.wire.RoutedData;
import org.jspecify.annotations.Nullable;

/** Turns what motes do and send into events, in the words of the VM and the scripts. */
final class Events {
  private static final Set<AmType> PROTOCOL =
      EnumSet.of(
          AmType.VERSION,
          AmType.VERDICT,
          AmType.CHUNK,
          AmType.STATUS,
          AmType.VERSION_REQUEST,
          AmType.SURVEY,
          AmType.REPORT,
          AmType.VALUE,
          AmType.BEACON,
          AmType.ROUTE_ACK);

  /**
   * A failed mote repeats its report every few seconds; one that comes after a longer gap is new.
   */
  private static final long REPEAT_GAP_US = 120_000_000;

  private record Fault(ErrorReport report, long lastHeard) {}

  private final Vm vm;
  private final Supplier<Programs> programs;
  private final Consumer<Event> sink;
  private final Consumer<Diagnostic> firstSight;
  private final Map<Integer, Fault> faults = new HashMap<>();
  private @Nullable String lastExplained;

  /** An error is also explained at length, once however many motes have it. */
  Events(
      Vm vm, Supplier<Programs> programs, Consumer<Event> sink, Consumer<Diagnostic> firstSight) {
    this.vm = vm;
    this.programs = programs;
    this.sink = sink;
    this.firstSight = firstSight;
  }

  /** After new code, an error is news even if it is the same as before. */
  void forgetFaults() {
    faults.clear();
    lastExplained = null;
  }

  int exitCode() {
    return lastExplained == null ? 0 : Console.MOTE_ERROR;
  }

  void observe(Observation observation) {
    Event.Stamp stamp =
        new Event.Stamp(observation.microseconds(), observation.mote(), observation.cycle(), null);
    Observation.Fact fact = observation.fact();
    if (fact instanceof Observation.Serial serial) {
      packet(stamp, serial.packet());
    } else if (fact instanceof Observation.Leds leds) {
      emit(stamp, "led", colours(leds.lit()), "leds", leds.lit());
    } else if (fact instanceof Observation.Installed installed) {
      faults.remove(observation.mote());
      String handler = nameAmong(vm.capsules(), installed.capsule());
      emit(
          stamp,
          installed.restored() ? "restored" : "installed",
          handler + " version " + installed.version(),
          "handler",
          handler,
          "version",
          installed.version());
    } else if (fact instanceof Observation.Transmission sent) {
      emit(
          stamp,
          "radio",
          amName(sent.am()) + ", " + sent.length() + " bytes",
          "am",
          sent.am(),
          "length",
          sent.length());
    } else if (fact instanceof Observation.Debug debug) {
      emit(stamp, "debug", debug.text(), "text", debug.text());
    }
  }

  void step(long microseconds, long cycle, String text) {
    emit(new Event.Stamp(microseconds, null, cycle, null), "scenario", text, "text", text);
  }

  void packet(Event.Stamp stamp, Packet packet) {
    Bytes payload = packet.payload();
    Optional<ErrorReport> error = ErrorReport.in(packet);
    Optional<RoutedData> routed =
        packet.is(AmType.ROUTE) ? RoutedData.decode(payload) : Optional.empty();
    Optional<BufferData> buffer =
        packet.is(AmType.UART) || packet.is(AmType.BROADCAST)
            ? BufferData.decode(payload)
            : Optional.empty();
    if (error.isPresent()) {
      error(stamp, error.get());
    } else if (routed.isPresent()) {
      BufferData data = routed.get().buffer();
      emit(
          stamp,
          "routed",
          "from mote " + routed.get().origin() + ": " + describe(data),
          "origin",
          routed.get().origin(),
          "type",
          data.type(),
          "values",
          data.values());
    } else if (packet.is(AmType.ROUTED_STRING) && payload.length() >= vm.routingHeader().size()) {
      int origin = vm.routingHeader().get(payload, "originaddr");
      Bytes text = payload.from(vm.routingHeader().size());
      List<Integer> bytes = IntStream.range(0, text.length()).mapToObj(text::at).toList();
      emit(
          stamp,
          "routed",
          "from mote " + origin + ": " + text,
          "origin",
          origin,
          "type",
          "STRING",
          "values",
          bytes,
          "am",
          packet.am(),
          "payload",
          payload.toString());
    } else if (buffer.isPresent()) {
      BufferData data = buffer.get();
      emit(
          stamp,
          "uart",
          describe(data),
          "am",
          packet.am(),
          "payload",
          payload.toString(),
          "type",
          data.type(),
          "values",
          data.values());
    } else if (PROTOCOL.stream().noneMatch(packet::is)) {
      emit(
          stamp,
          "uart",
          amName(packet.am()) + ": " + payload,
          "am",
          packet.am(),
          "payload",
          payload.toString());
    }
  }

  void error(Event.Stamp stamp, ErrorReport report) {
    Fault earlier = faults.put(report.mote(), new Fault(report, stamp.microseconds()));
    if (earlier != null
        && earlier.report().equals(report)
        && stamp.microseconds() - earlier.lastHeard() < REPEAT_GAP_US) {
      return;
    }
    Optional<VmRuntime.Cause> own =
        vm.runtime().causes().stream()
            .filter(each -> each.number() == report.cause() && !report.isRaised())
            .findFirst();
    String cause = own.map(VmRuntime.Cause::name).orElse(report.causeName());
    String meaning = own.map(VmRuntime.Cause::meaning).orElse(report.meaning());
    String handler = nameAmong(vm.handlers(), report.handler());
    Optional<Span> place =
        (vm.isWholeProgram() ? Optional.of(vm.capsules().get(0)) : vm.handler(handler))
            .flatMap(programs.get()::of)
            .flatMap(entry -> entry.place(report.offset()));
    Map<String, Object> fields = stamp.from(report.mote()).start("error");
    fields.put("cause", cause);
    if (report.isRaised()) {
      fields.put("number", report.cause());
    }
    fields.put("handler", handler);
    place.ifPresent(span -> fields.put("file", span.file().name()));
    place.ifPresent(span -> fields.put("line", span.line()));
    fields.put("offset", report.offset());
    String where = handler + " at " + place.map(Span::place).orElse("byte " + report.offset());
    sink.accept(new Event(fields, cause + " in " + where + ": " + meaning));
    if (!(cause + where).equals(lastExplained)) {
      lastExplained = cause + where;
      firstSight.accept(
          Diagnostic.error(
                  Code.RUN_TIME,
                  "mote "
                      + report.mote()
                      + " stopped in "
                      + handler
                      + " with "
                      + cause
                      + ": "
                      + meaning)
              .at(place.orElse(null))
              .help(
                  "correct the script and inject it again; until then no handler runs on that"
                      + " mote"));
    }
  }

  private void emit(Event.Stamp stamp, String event, String summary, Object... namesAndValues) {
    Map<String, Object> fields = stamp.start(event);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    sink.accept(new Event(fields, summary));
  }

  private static String nameAmong(List<Handler> handlers, int id) {
    return id < handlers.size() ? handlers.get(id).key() : "none";
  }

  private static String describe(BufferData data) {
    return data.type() + " " + data.values();
  }

  private static String amName(int am) {
    return Arrays.stream(AmType.values())
        .filter(type -> type.id() == am)
        .map(type -> type.name().toLowerCase(Locale.ROOT))
        .findFirst()
        .orElse("type " + am);
  }

  private static String colours(int lit) {
    List<String> names = List.of("red", "green", "yellow");
    return lit
        + " "
        + (lit == 0
            ? "off"
            : IntStream.range(0, 3)
                .filter(led -> (lit >> led & 1) != 0)
                .mapToObj(names::get)
                .collect(joining(" ")));
  }
}
