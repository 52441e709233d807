package mate.link;

import java.nio.ByteBuffer;
import java.util.Optional;
import mate.wire.Bytes;
import mate.wire.Packet;

/**
 * The packet headers and frame types of the TinyOS generations.
 *
 * <pre>
 * avrmote  | addr:16 LE | type | group | length |
 * telos    | length | 5 radio bytes | addr:16 LE | type | group |
 * 2.x      | 00 | dest:16 BE | source:16 BE | length | group | type |
 * </pre>
 */
public enum Dialect {
  AVRMOTE(0x40, 5, 0, 1, 2, 3, 4),
  TELOS(0x40, 10, 6, 7, 8, 9, 0),
  TINYOS2(0x43, 8, 2, 1, 7, 6, 5);

  private static final int SOURCE_AT = 3;

  private final int acknowledgement;
  private final int headerSize;
  private final int addressLowAt;
  private final int addressHighAt;
  private final int typeAt;
  private final int groupAt;
  private final int lengthAt;

  Dialect(
      int acknowledgement,
      int headerSize,
      int addressLowAt,
      int addressHighAt,
      int typeAt,
      int groupAt,
      int lengthAt) {
    this.acknowledgement = acknowledgement;
    this.headerSize = headerSize;
    this.addressLowAt = addressLowAt;
    this.addressHighAt = addressHighAt;
    this.typeAt = typeAt;
    this.groupAt = groupAt;
    this.lengthAt = lengthAt;
  }

  /** The frame type that acknowledges; a sequence number follows. */
  public int acknowledgement() {
    return acknowledgement;
  }

  /** The frame type that wants an acknowledgement; a sequence number and a packet follow. */
  public int acknowledgedData() {
    return acknowledgement + 1;
  }

  /** The frame type that wants none; a packet follows. */
  public int plainData() {
    return acknowledgement + 2;
  }

  boolean hasFrameType(int type) {
    return type >= acknowledgement() && type <= plainData();
  }

  public Bytes encode(Packet packet) {
    byte[] header = new byte[headerSize];
    header[addressLowAt] = (byte) packet.destination();
    header[addressHighAt] = (byte) (packet.destination() >> 8);
    header[typeAt] = (byte) packet.am();
    int usualGroup = this == TINYOS2 ? 0 : Packet.DEFAULT_GROUP;
    header[groupAt] = (byte) (packet.group() == Packet.ANY_GROUP ? usualGroup : packet.group());
    if (this == TINYOS2) {
      ByteBuffer.wrap(header).putShort(SOURCE_AT, (short) packet.source());
    }
    header[lengthAt] = (byte) packet.payload().length();
    return Bytes.of(header).plus(packet.payload());
  }

  /** Whether the header's length field agrees with the bytes that follow it. */
  public boolean fits(Bytes bytes) {
    return bytes.length() >= headerSize && bytes.at(lengthAt) == bytes.length() - headerSize;
  }

  /** Where the length field and the frame disagree, the frame is right: it has a checksum. */
  public Optional<Packet> decode(Bytes bytes) {
    int length = bytes.length() - headerSize;
    if (length < 0 || length > Packet.MAX_PAYLOAD || (this == TINYOS2 && bytes.at(0) != 0)) {
      return Optional.empty();
    }
    int destination = bytes.at(addressLowAt) | bytes.at(addressHighAt) << 8;
    int source = this == TINYOS2 ? bytes.at(SOURCE_AT) << 8 | bytes.at(SOURCE_AT + 1) : 0;
    return Optional.of(
        new Packet(
            destination, bytes.at(typeAt), bytes.from(headerSize), source, bytes.at(groupAt)));
  }
}
