package mate.link;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import mate.wire.Packet;
import org.jspecify.annotations.Nullable;

/** A link that outlasts its connection: while the mote is away, it receives nothing and retries. */
public final class PatientLink implements Link {
  private static final int RETRY_MS = 250;

  private final Source source;
  private final Consumer<String> notices;
  private volatile @Nullable Link current;
  private volatile boolean closed;
  private boolean absenceTold;
  private long droppedEarlier;

  /** With no link to start from, the first call connects. */
  public PatientLink(Source source, @Nullable Link first, Consumer<String> notices) {
    this.source = source;
    this.current = first;
    this.notices = notices;
  }

  private synchronized Link connected() throws IOException {
    Link link = current;
    if (closed) {
      throw new LinkException("the link to " + source + " is closed", "open a new one");
    }
    if (link == null) {
      link = source.open();
      current = link;
      if (absenceTold) {
        notices.accept("Connected to " + source);
      }
      absenceTold = false;
    }
    return link;
  }

  private synchronized void lose(IOException cause) {
    Link link = current;
    current = null;
    if (link != null) {
      droppedEarlier += link.dropped();
      link.close();
    }
    if (!absenceTold && !closed) {
      notices.accept(cause.getMessage() + "; waiting for it");
    }
    absenceTold = true;
  }

  @Override
  public void send(Packet packet) throws IOException {
    connected().send(packet);
  }

  @Override
  public Optional<Packet> receive(long timeoutMs) {
    try {
      return connected().receive(timeoutMs);
    } catch (IOException e) {
      lose(e);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Math.min(timeoutMs, RETRY_MS)));
      return Optional.empty();
    }
  }

  @Override
  public void noteUnanswered() {
    Optional.ofNullable(current).ifPresent(Link::noteUnanswered);
  }

  public boolean isClosed() {
    return closed;
  }

  @Override
  public long nowMs() {
    return System.nanoTime() / 1_000_000;
  }

  @Override
  public synchronized long dropped() {
    return droppedEarlier + Optional.ofNullable(current).map(Link::dropped).orElse(0L);
  }

  @Override
  public synchronized void close() {
    closed = true;
    Optional.ofNullable(current).ifPresent(Link::close);
  }
}
