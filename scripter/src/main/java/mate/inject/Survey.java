package mate.inject;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mate.link.Link;
import mate.vm.Handler;
import mate.vm.Vm;
import mate.wire.AmType;
import mate.wire.Bytes;
import mate.wire.Layout;
import mate.wire.Packet;

/** Asks every mote of a network, through its collection tree, which versions it runs. */
public final class Survey {
  /** The answers are taken to be all in when none has come for this long. */
  private static final int QUIET_MS = 4000;

  /** One mote's answer. It lags in the handlers for which another mote has a later version. */
  public record Answer(
      int mote, Map<String, Long> versions, List<String> lagging, boolean failed) {}

  private final Vm vm;
  private final Link link;
  private final SortedMap<Integer, Bytes> reports = new TreeMap<>();
  private List<Long> onBase = List.of();

  public Survey(Vm vm, Link link) {
    this.vm = vm;
    this.link = link;
  }

  /**
   * Motes that answered an earlier round keep their place. Without routing only the base answers.
   */
  public List<Answer> round(long limitMs) throws IOException {
    onBase = new Injector(vm, link).askVersions();
    if (vm.hasRouting() && !vm.original()) {
      link.send(Packet.broadcast(AmType.SURVEY, Bytes.EMPTY));
      gather(link.nowMs() + limitMs);
    }
    Map<Integer, List<Long>> versions = new TreeMap<>(Map.of(0, onBase));
    reports.forEach((mote, report) -> versions.put(mote, versionsIn(report)));
    List<Answer> answers = new ArrayList<>();
    versions.forEach((mote, own) -> answers.add(answer(mote, own, versions.values())));
    return answers;
  }

  /** Surveys again until no mote lags, or the time is up. */
  public List<Answer> untilCurrent(long limitMs, Consumer<List<Answer>> progress)
      throws IOException {
    long deadline = link.nowMs() + limitMs;
    List<Answer> answers = round(limitMs);
    while (answers.stream().anyMatch(answer -> !answer.lagging().isEmpty())
        && link.nowMs() < deadline) {
      progress.accept(answers);
      answers = round(deadline - link.nowMs());
    }
    return answers;
  }

  private void gather(long deadline) throws IOException {
    Layout layout = vm.layouts().report();
    long quietAt = link.nowMs() + QUIET_MS;
    for (long now = link.nowMs(); now < Math.min(deadline, quietAt); now = link.nowMs()) {
      Optional<Bytes> report =
          link.receive(Math.min(deadline, quietAt) - now)
              .filter(
                  packet -> packet.is(AmType.REPORT) && packet.payload().length() == layout.size())
              .map(Packet::payload);
      if (report.isPresent()) {
        reports.put(layout.get(report.get(), "me"), report.get());
        quietAt = link.nowMs() + QUIET_MS;
      }
    }
  }

  /** A report has the low 16 bits of each version; the rest are those nearest to the base's. */
  private List<Long> versionsIn(Bytes report) {
    return IntStream.range(0, onBase.size())
        .mapToObj(
            id -> {
              long low = vm.layouts().report().get(report, "versions", id);
              long nearest = onBase.get(id) + (short) (low - onBase.get(id));
              return low == 0 || nearest < 0 ? low : nearest;
            })
        .toList();
  }

  private Answer answer(int mote, List<Long> own, Collection<List<Long>> all) {
    Map<String, Long> versions = new LinkedHashMap<>();
    List<String> lagging = new ArrayList<>();
    for (Handler handler : vm.capsules()) {
      versions.put(handler.key(), own.get(handler.id()));
      if (all.stream().anyMatch(other -> other.get(handler.id()) > own.get(handler.id()))) {
        lagging.add(handler.key());
      }
    }
    Bytes report = reports.get(mote);
    return new Answer(
        mote,
        versions,
        lagging,
        report != null && vm.layouts().report().get(report, "failed") != 0);
  }
}
