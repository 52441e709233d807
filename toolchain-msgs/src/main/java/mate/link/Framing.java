package mate.link;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mate.wire.Bytes;
import mate.wire.Crc16;

/**
 * The HDLC-like framing of TinyOS serial ports.
 *
 * <pre>| 7E | body ... | crc low | crc high | 7E |</pre>
 *
 * Between the flags, 7E and 7D are sent as 7D and the byte XOR 20.
 */
public final class Framing {
  public static final int FLAG = 0x7E;
  public static final int ESCAPE = 0x7D;
  public static final int ESCAPE_MASK = 0x20;

  private static final int CRC_SIZE = 2;
  private static final int SHORTEST = 4;
  private static final int LONGEST = 260;

  private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
  private boolean escaped;
  private long dropped;

  public static Bytes encode(Bytes body) {
    int crc = Crc16.of(body);
    Bytes checked = body.plus(Bytes.of(new byte[] {(byte) crc, (byte) (crc >> 8)}));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(FLAG);
    for (int i = 0; i < checked.length(); i++) {
      int value = checked.at(i);
      if (value == FLAG || value == ESCAPE) {
        out.write(ESCAPE);
        value ^= ESCAPE_MASK;
      }
      out.write(value);
    }
    out.write(FLAG);
    return Bytes.of(out.toByteArray());
  }

  /** Takes the next bytes of the stream and gives the bodies of the frames that they complete. */
  public List<Bytes> accept(Bytes input) {
    List<Bytes> bodies = new ArrayList<>();
    for (int i = 0; i < input.length(); i++) {
      int value = input.at(i);
      if (value == FLAG) {
        finish().ifPresent(bodies::add);
      } else if (value == ESCAPE) {
        escaped = true;
      } else {
        if (frame.size() <= LONGEST) {
          frame.write(escaped ? value ^ ESCAPE_MASK : value);
        }
        escaped = false;
      }
    }
    return bodies;
  }

  public long dropped() {
    return dropped;
  }

  private Optional<Bytes> finish() {
    Bytes whole = Bytes.of(frame.toByteArray());
    frame.reset();
    escaped = false;
    if (whole.length() == 0) {
      return Optional.empty();
    }
    if (whole.length() >= SHORTEST && whole.length() <= LONGEST) {
      int end = whole.length() - CRC_SIZE;
      Bytes body = whole.slice(0, end);
      if (Crc16.of(body) == (whole.at(end) | whole.at(end + 1) << 8)) {
        return Optional.of(body);
      }
    }
    dropped++;
    return Optional.empty();
  }
}
