package mate.link;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import mate.wire.Bytes;
import mate.wire.Packet;

/**
 * Packets over a byte stream in TinyOS frames, acknowledged and resent. Until a good frame has
 * come, it tries each of its settings; from then on the mote's frames say which dialect it speaks.
 */
public final class FramedLink implements Link {
  private static final int FIRST_SEQUENCE = 14;
  private static final int TRIES = 10;
  private static final int ACK_WAIT_MS = 400;

  /** So many bytes with no good frame among them mean that the speed is wrong. */
  private static final int NOISE_LIMIT = 160;

  /** A receiver holds the lock this long at most, so that a sender gets its turn. */
  private static final int POLL_MS = 20;

  private final ByteStream stream;
  private final String name;
  private final List<Setting> settings;
  private final Framing framing = new Framing();
  private final Deque<Packet> received = new ArrayDeque<>();
  private final ReentrantLock lock = new ReentrantLock(true);
  private Setting setting;
  private volatile Dialect dialect;
  private boolean speedKnown;
  private volatile boolean headerKnown;
  private int noise;
  private int sequence = FIRST_SEQUENCE;
  private int acknowledged = -1;
  private long malformed;

  public FramedLink(ByteStream stream, String name, Dialect dialect) {
    this(stream, name, List.of(new Setting(dialect, Setting.USUAL_BAUD)));
  }

  /** The stream starts at the first setting's speed. */
  FramedLink(ByteStream stream, String name, List<Setting> settings) {
    this.stream = stream;
    this.name = name;
    this.settings = settings;
    this.setting = settings.get(0);
    this.dialect = setting.dialect();
  }

  @Override
  public void send(Packet packet) throws IOException {
    lock.lock();
    try {
      for (int attempt = 0; attempt < TRIES; attempt++) {
        // The likeliest setting gets every second try, since a board may still be starting.
        if (!speedKnown) {
          adopt(
              settings.get(
                  attempt % 2 == 0 || settings.size() == 1
                      ? 0
                      : 1 + attempt / 2 % (settings.size() - 1)));
        }
        if (deliver(packet)) {
          return;
        }
      }
    } finally {
      lock.unlock();
    }
    throw new LinkException(
        "the mote on " + name + " does not answer",
        noise != 0 && !speedKnown
            ? "bytes come, but no frames: give the right speed, as in serial@PORT:115200, and check"
                + " that it runs a VM"
            : "the port is silent: check that the mote is switched on, and that it has been flashed"
                + " with a VM");
  }

  private void adopt(Setting next) {
    if (next.baud() != setting.baud()) {
      stream.setSpeed(next.baud());
    }
    setting = next;
    dialect = next.dialect();
  }

  /**
   * A 1.x mote acknowledges a frame whichever header is in it, and drops the wrong one silently.
   */
  @Override
  public void noteUnanswered() {
    if (!headerKnown && dialect != Dialect.TINYOS2) {
      dialect = dialect == Dialect.AVRMOTE ? Dialect.TELOS : Dialect.AVRMOTE;
    }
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
        if (!speedKnown && noise > NOISE_LIMIT) {
          noise = 1;
          adopt(settings.get((settings.indexOf(setting) + 1) % settings.size()));
        }
      } finally {
        lock.unlock();
      }
    } while (nowMs() - start < timeoutMs);
    return Optional.empty();
  }

  private void pump(long timeoutMs) throws IOException {
    Bytes bytes = stream.read(Math.max(1, timeoutMs));
    noise += speedKnown ? 0 : bytes.length();
    for (Bytes body : framing.accept(bytes)) {
      int type = body.at(0);
      Optional<Dialect> generation =
          Stream.of(dialect, Dialect.AVRMOTE, Dialect.TINYOS2)
              .filter(each -> each.hasFrameType(type))
              .findFirst();
      if (generation.isEmpty()) {
        malformed++;
        continue;
      }
      speedKnown = true;
      dialect = generation.get();
      if (type == dialect.acknowledgement()) {
        acknowledged = body.at(1);
      } else if (type == dialect.acknowledgedData()) {
        write(dialect.acknowledgement(), body.at(1), Bytes.EMPTY);
        take(body.from(2));
      } else {
        take(body.from(1));
      }
    }
  }

  private void take(Bytes bytes) {
    if (!headerKnown && dialect != Dialect.TINYOS2) {
      Optional<Dialect> fitting =
          Stream.of(dialect, Dialect.AVRMOTE, Dialect.TELOS)
              .filter(each -> each.fits(bytes))
              .findFirst();
      headerKnown = fitting.isPresent();
      dialect = fitting.orElse(dialect);
    }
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
