package mate.cli;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import mate.link.Link;
import mate.wire.Packet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** mate listen. */
@Command(
    description = "Prints the data and the errors that reach the attached mote.",
    footer = {
      "%nExample:",
      "  mate listen --vm examples/bombilla.vmsf --comm /dev/ttyUSB0 --format csv > log.csv"
    })
final class ListenCommand implements Callable<Integer> {
  private static final int POLL_MS = 100;
  private static final int SILENCE_MS = 10_000;
  private static final int NOISE_REPORT_MS = 600_000;

  private final Console console;
  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private CommOption comm = new CommOption();
  @Mixin private EventPrinter printer = new EventPrinter();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      converter = Seconds.class,
      description = "Stops after this long. Default: never.")
  private @Nullable Duration length;

  private long droppedAndTold;

  ListenCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Project project = vmOption.open(console);
    try (Link link = comm.openPatiently(console)) {
      Events events =
          new Events(
              project.vm(),
              project.record(console),
              printer.open(console.out(), project.vm(), true),
              console::show);
      Thread onInterrupt = new Thread(() -> tellDropped(link));
      Runtime.getRuntime().addShutdownHook(onInterrupt);
      listen(link, events);
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
      tellDropped(link);
      return events.exitCode();
    }
  }

  private void listen(Link link, Events events) throws IOException {
    long start = link.nowMs();
    long limit = length == null ? Long.MAX_VALUE : length.toMillis();
    long nextReport = 0;
    boolean needsAdvice = true;
    for (long elapsed = 0; elapsed < limit; ) {
      Optional<Packet> packet = link.receive(POLL_MS);
      elapsed = link.nowMs() - start;
      if (packet.isPresent()) {
        needsAdvice = false;
        events.packet(
            new Event.Stamp(
                1000 * elapsed, null, 0, Instant.ofEpochMilli(System.currentTimeMillis())),
            packet.get());
      } else if (needsAdvice && elapsed >= Math.min(limit, SILENCE_MS)) {
        needsAdvice = false;
        console.progress(
            "The mote has been silent so far. It sends only what a script gives to uart() or"
                + " send().");
      }
      if (elapsed >= nextReport && tellDropped(link)) {
        nextReport = elapsed + NOISE_REPORT_MS;
      }
    }
  }

  private synchronized boolean tellDropped(Link link) {
    boolean news = link.dropped() != droppedAndTold;
    if (news) {
      droppedAndTold = link.dropped();
      console.progress(
          "Dropped "
              + droppedAndTold
              + " damaged frame"
              + (droppedAndTold == 1 ? "" : "s")
              + " so far");
    }
    return news;
  }
}
