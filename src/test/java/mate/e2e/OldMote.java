package mate.e2e;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mate.link.ByteStream;
import mate.link.Dialect;
import mate.link.Framing;
import mate.wire.Bytes;
import mate.wire.Packet;

/**
 * A stand-in for a mote of Maté 2.2 on a serial line, by the documented behaviour, in simulated
 * time.
 */
final class OldMote implements ByteStream {
  final List<Bytes> frames = new ArrayList<>();
  final long[] versions = new long[6];
  final Map<Integer, Bytes> code = new HashMap<>();
  int chunksToLose;

  private final Dialect dialect;
  private final Framing framing = new Framing();
  private final Map<Integer, Bytes> pieces = new TreeMap<>();
  private Bytes output = Bytes.EMPTY;
  private long now;

  OldMote(Dialect dialect) {
    this.dialect = dialect;
  }

  @Override
  public void write(Bytes frame) {
    frames.add(frame);
    for (Bytes body : framing.accept(frame)) {
      answer(Bytes.of(new byte[] {0x40, (byte) body.at(1)}));
      dialect.decode(body.from(2)).ifPresent(this::take);
    }
  }

  private void take(Packet packet) {
    if (packet.am() == 0x22 && pieces.isEmpty()) {
      ByteBuffer vector = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
      Arrays.stream(versions).forEach(version -> vector.putInt((int) version));
      answer(
          Bytes.fromHex("42")
              .plus(dialect.encode(new Packet(0x7E, 0x1C, Bytes.of(vector.array())))));
    } else if (packet.am() == 0x20
        && packet.payload().at(0) > versions[packet.payload().at(4)]
        && chunksToLose-- <= 0) {
      Bytes chunk = packet.payload();
      pieces.put(chunk.at(5), chunk.slice(6, 34));
      Bytes image = pieces.values().stream().reduce(Bytes.EMPTY, Bytes::plus);
      if (pieces.containsKey(0) && image.length() >= 4 + image.at(2)) {
        code.put(chunk.at(4), image.slice(4, 4 + image.at(2)));
        versions[chunk.at(4)] = chunk.at(0);
        pieces.clear();
      }
    }
  }

  private void answer(Bytes body) {
    output = output.plus(Framing.encode(body));
  }

  @Override
  public Bytes read(long timeoutMs) {
    Bytes ready = output;
    output = Bytes.EMPTY;
    now += ready.length() == 0 ? timeoutMs : 0;
    return ready;
  }

  @Override
  public long nowMs() {
    return now;
  }

  @Override
  public void close() {}
}
