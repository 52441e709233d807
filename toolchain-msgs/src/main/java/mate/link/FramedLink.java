package mate.link;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import mate.wire.Bytes;
import mate.wire.Packet;

/** Packets over a byte stream in TinyOS frames, acknowledged and resent. */
public final class FramedLink implements Link {
  private static final int FIRST_SEQUENCE = 14;
  private static final int TRIES = 8;
  private static final int ACK_WAIT_MS = 400;

  /** A receiver holds the lock this long at most, so that a sender gets its turn. */
  private static final int POLL_MS = 20;

  private final ByteStream stream;
  private final String name;
  private final Dialect dialect;
  private final Framing framing = new Framing();
  private final Deque<Packet> received = new ArrayDeque<>();
  private final ReentrantLock lock = new ReentrantLock(true);
  private int sequence = FIRST_SEQUENCE;
  private int acknowledged = -1;
  private long malformed;

  public FramedLink(ByteStream stream, String name, Dialect dialect) {
    this.stream = stream;
    this.name = name;
    this.dialect = dialect;
  }

  @Override
  public void send(Packet packet) throws IOException {
    lock.lock();
    try {
      for (int attempt = 0; attempt < TRIES; attempt++) {
        if (deliver(packet)) {
          return;
        }
      }
    } finally {
      lock.unlock();
    }
    throw new LinkException(
        "the mote on " + name + " does not answer",
        "check that it is switched on and runs a VM, and that the speed is right");
  }

  private boolean deliver(Packet packet) throws IOException {
    int number = sequence++ & 0xff;
    acknowledged = -1;
    write(dialect.acknowledgedData(), number, dialect.encode(packet));
    long deadline = nowMs() + ACK_WAIT_MS;
    while (acknowledged != number && nowMs() < deadline) {
      pump(deadline - nowMs());
    }
    return acknowledged == number;
  }

  @Override
  public Optional<Packet> receive(long timeoutMs) throws IOException {
    long start = nowMs();
    do {
      lock.lock();
      try {
        if (received.isEmpty()) {
          pump(Math.min(POLL_MS, timeoutMs - (nowMs() - start)));
        }
        if (!received.isEmpty()) {
          return Optional.of(received.remove());
        }
      } finally {
        lock.unlock();
      }
    } while (nowMs() - start < timeoutMs);
    return Optional.empty();
  }

  private void pump(long timeoutMs) throws IOException {
    for (Bytes body : framing.accept(stream.read(Math.max(1, timeoutMs)))) {
      int type = body.at(0);
      if (type == dialect.acknowledgement()) {
        acknowledged = body.at(1);
      } else if (type == dialect.acknowledgedData()) {
        write(dialect.acknowledgement(), body.at(1), Bytes.EMPTY);
        take(body.from(2));
      } else if (type == dialect.plainData()) {
        take(body.from(1));
      } else {
        malformed++;
      }
    }
  }

  private void take(Bytes bytes) {
    dialect.decode(bytes).ifPresentOrElse(received::add, () -> malformed++);
  }

  private void write(int type, int number, Bytes rest) throws IOException {
    stream.write(Framing.encode(Bytes.of(new byte[] {(byte) type, (byte) number}).plus(rest)));
  }

  @Override
  public long nowMs() {
    return stream.nowMs();
  }

  @Override
  public long dropped() {
    return framing.dropped() + malformed;
  }

  @Override
  public void close() {
    stream.close();
  }
}
