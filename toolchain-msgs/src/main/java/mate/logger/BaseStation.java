package mate.logger;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mate.link.PatientLink;
import mate.link.Source;
import mate.wire.ErrorCause;
import mate.wire.ErrorReport;
import mate.wire.Packet;

/**
 * The mote that is attached to this computer, as a stream of readings. If it is unplugged, reading
 * waits until it is back. One thread reads; any thread may close it.
 */
public final class BaseStation implements AutoCloseable, Iterable<Reading> {
  private static final int POLL_MS = 100;

  private final PatientLink link;
  private volatile Consumer<MoteError> errors = error -> {};
  private volatile Consumer<String> notices = notice -> {};

  private BaseStation(Source source) throws IOException {
    link = new PatientLink(source, source.open(), notice -> notices.accept(notice));
  }

  /**
   * Connects to what {@code MOTECOM} names, or else to the only USB serial port, or else to a
   * forwarder on port 9001 of this computer.
   *
   * @return the open connection
   * @throws IOException if there is nothing to connect to
   */
  public static BaseStation open() throws IOException {
    return new BaseStation(Source.byDefault(notice -> {}));
  }

  /**
   * Connects to a mote.
   *
   * @param source a device, or a MOTECOM string such as {@code serial@COM3:telosb} or {@code
   *     sf@localhost:9001}
   * @return the open connection
   * @throws IOException if the source is malformed or cannot be opened
   */
  public static BaseStation open(String source) throws IOException {
    return new BaseStation(Source.parse(source));
  }

  /**
   * Sets what is told of scripts that fail. It runs on the reading thread.
   *
   * @param listener takes each report, repeats included
   */
  public void onError(Consumer<MoteError> listener) {
    errors = listener;
  }

  /**
   * Sets what is told when the connection is lost and when it is back.
   *
   * @param listener takes one line of text
   */
  public void onNotice(Consumer<String> listener) {
    notices = listener;
  }

  /**
   * Waits for the next reading.
   *
   * @param timeout how long to wait at most
   * @return the reading, or nothing if the time ran out, the thread was interrupted, or this is
   *     closed
   */
  public Optional<Reading> read(Duration timeout) {
    long start = link.nowMs();
    do {
      Optional<Packet> packet = link.receive(Math.min(POLL_MS, Math.max(1, timeout.toMillis())));
      Instant now = Instant.now();
      packet
          .flatMap(ErrorReport::in)
          .ifPresent(
              error ->
                  errors.accept(
                      new MoteError(
                          now,
                          error.mote(),
                          error.capsule(),
                          ErrorCause.nameOf(error.cause()),
                          error.offset())));
      Optional<Reading> reading = packet.flatMap(each -> Reading.of(each, now));
      if (reading.isPresent()) {
        return reading;
      }
    } while (isLive() && link.nowMs() - start < timeout.toMillis());
    return Optional.empty();
  }

  private boolean isLive() {
    return !link.isClosed() && !Thread.currentThread().isInterrupted();
  }

  /**
   * Gives the readings as they come.
   *
   * @return an iterator that ends when this is closed or the thread is interrupted
   */
  @Override
  public Iterator<Reading> iterator() {
    return Stream.generate(() -> read(Duration.ofSeconds(1)))
        .takeWhile(reading -> reading.isPresent() || isLive())
        .filter(Optional::isPresent)
        .map(Optional::get)
        .iterator();
  }

  /**
   * Counts line noise.
   *
   * @return how many damaged frames have been discarded
   */
  public long dropped() {
    return link.dropped();
  }

  /** Lets go of the port. */
  @Override
  public void close() {
    link.close();
  }
}
