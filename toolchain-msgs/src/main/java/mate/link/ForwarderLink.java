package mate.link;

import java.io.IOException;
import java.util.Optional;
import mate.wire.Bytes;
import mate.wire.Packet;

/**
 * Either end of a SerialForwarder connection. Both ends greet with two bytes; in 1.x a platform id
 * of four follows. Each packet is then a length byte, a header and a payload.
 */
final class ForwarderLink implements Link {
  private static final int TINYOS1 = 'T';
  private static final int TINYOS2 = 'U';
  private static final int PLAIN = ' ';
  private static final int WITH_PLATFORM = '!';
  private static final int AVRMOTE_ID = 1;
  private static final int TELOS_ID = 2;
  private static final int EARLY_GREETING_MS = 100;
  private static final int GREETING_WAIT_MS = 3000;

  private final SocketStream stream;
  private final Dialect dialect;
  private int pendingLength = -1;
  private long malformed;

  private ForwarderLink(SocketStream stream, Dialect dialect) {
    this.stream = stream;
    this.dialect = dialect;
  }

  static ForwarderLink connect(String host, int port) throws IOException {
    SocketStream stream =
        SocketStream.connect(
            host,
            port,
            "start `mate forward` or `mate sim` there, or name the mote's port with --comm");
    try {
      return asClient(stream);
    } catch (IOException e) {
      stream.close();
      throw e;
    }
  }

  /** A server greets without being greeted, which tells its generation. */
  private static ForwarderLink asClient(SocketStream stream) throws IOException {
    Bytes greeting = expect(stream, 2);
    if (greeting.at(0) == TINYOS2 && greeting.at(1) >= PLAIN) {
      stream.write(bytes(TINYOS2, PLAIN));
      return new ForwarderLink(stream, Dialect.TINYOS2);
    }
    requireGreeting(stream, greeting, TINYOS1);
    stream.write(bytes(TINYOS1, WITH_PLATFORM));
    if (greeting.at(1) == PLAIN) {
      return new ForwarderLink(stream, Dialect.AVRMOTE);
    }
    stream.write(bytes(0, 0, 0, 0));
    boolean telos = expect(stream, 4).at(0) == TELOS_ID;
    return new ForwarderLink(stream, telos ? Dialect.TELOS : Dialect.AVRMOTE);
  }

  /** The clients of TinyOS greet at once, so each is answered in its own generation. */
  static ForwarderLink asServer(SocketStream stream, Dialect usual) throws IOException {
    Optional<Bytes> early = stream.take(1, EARLY_GREETING_MS);
    early.ifPresent(stream::putBack);
    Dialect dialect =
        early
            .map(first -> first.at(0) == TINYOS2 ? Dialect.TINYOS2 : Dialect.AVRMOTE)
            .orElse(usual);
    if (dialect == Dialect.TINYOS2) {
      stream.write(bytes(TINYOS2, PLAIN));
      requireGreeting(stream, expect(stream, 2), TINYOS2);
      return new ForwarderLink(stream, dialect);
    }
    stream.write(bytes(TINYOS1, WITH_PLATFORM));
    Bytes greeting = expect(stream, 2);
    requireGreeting(stream, greeting, TINYOS1);
    if (greeting.at(1) == PLAIN) {
      return new ForwarderLink(stream, Dialect.AVRMOTE);
    }
    stream.write(bytes(AVRMOTE_ID, 0, 0, 0));
    expect(stream, 4);
    return new ForwarderLink(stream, dialect);
  }

  private static void requireGreeting(SocketStream stream, Bytes greeting, int generation)
      throws LinkException {
    if (greeting.at(0) != generation || greeting.at(1) < PLAIN) {
      throw notAForwarder(stream);
    }
  }

  private static Bytes expect(SocketStream stream, int count) throws IOException {
    return stream.take(count, GREETING_WAIT_MS).orElseThrow(() -> notAForwarder(stream));
  }

  private static LinkException notAForwarder(SocketStream stream) {
    return new LinkException(
        stream.name() + " does not speak the SerialForwarder protocol",
        "for a serial port on the network, use network@" + stream.name());
  }

  private static Bytes bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return Bytes.of(bytes);
  }

  @Override
  public void send(Packet packet) throws IOException {
    Bytes encoded = dialect.encode(packet);
    stream.write(bytes(encoded.length()).plus(encoded));
  }

  @Override
  public Optional<Packet> receive(long timeoutMs) throws IOException {
    if (pendingLength < 0) {
      pendingLength = stream.take(1, timeoutMs).map(length -> length.at(0)).orElse(-1);
    }
    Optional<Bytes> body =
        pendingLength < 0 ? Optional.empty() : stream.take(pendingLength, timeoutMs);
    if (body.isEmpty()) {
      return Optional.empty();
    }
    pendingLength = -1;
    Optional<Packet> packet = dialect.decode(body.get());
    if (packet.isEmpty()) {
      malformed++;
    }
    return packet;
  }

  @Override
  public long nowMs() {
    return stream.nowMs();
  }

  @Override
  public long dropped() {
    return malformed;
  }

  @Override
  public void close() {
    stream.close();
  }
}
