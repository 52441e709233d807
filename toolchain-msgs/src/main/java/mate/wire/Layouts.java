package mate.wire;

import static mate.wire.Layout.Scalar.I16;
import static mate.wire.Layout.Scalar.U16;
import static mate.wire.Layout.Scalar.U32;
import static mate.wire.Layout.Scalar.U8;

import java.util.List;

/**
 * Every message layout, for a VM of the given sizes. Fields named {@code tag} follow the fields of
 * Maté 2.2 and tell apart different code under one version.
 */
public record Layouts(int payloadLength, int capsules, int capsuleSize, boolean keyed) {
  public static final int DEFAULT_PAYLOAD = 36;

  /** What an 802.15.4 frame has left after the TinyOS header. */
  public static final int MAX_PAYLOAD = 114;

  public static final int CHUNK_HEADER = 8;

  /** In a VM with a key, each propagation packet ends with this much of its MAC. */
  public static final int PACKET_MAC = 4;

  /** What starts each of the two banks of a mote's storage. */
  public static final Layout BANK =
      Layout.named("MateBankHeader")
          .with("format", U8)
          .with("sequence", U8)
          .with("fingerprint", U32)
          .with("length", U16)
          .with("crc", U16);

  public static final Layout BUFFER =
      Layout.named("MateBufferPayload")
          .with("operandType", U8)
          .with("length", U8)
          .with("type", U8)
          .with("size", U8)
          .with("entries", I16, 0);

  public static final Layout ROUTE = routing("MateRouteHeader").with("hopcount", U8);

  public static final Layout ROUTE_LQI =
      routing("MateLqiRouteHeader").with("originseqno", I16).with("hopcount", U16);

  public static final Layout ROUTE_ACK =
      Layout.named("MateRouteAckMsg").with("originaddr", U16).with("seqno", I16).with("cost", U16);

  public static final Layout BEACON =
      Layout.named("MateBeaconMsg")
          .with("parent", U16)
          .with("cost", U16)
          .with("seqno", U8)
          .with("depth", U8)
          .with("survey", U8);

  /** The last byte is sent only by a VM whose capsules can hold more than 256 bytes. */
  public static final Layout ERROR =
      Layout.named("MateErrorMsg")
          .with("context", U8)
          .with("reason", U8)
          .with("capsule", U8)
          .with("instruction", U8)
          .with("me", U16)
          .with("instructionHigh", U8);

  public static final Layout VERDICT =
      Layout.named("MateVerdictMsg")
          .with("version", U32)
          .with("capsuleNum", U8)
          .with("reason", U8)
          .with("cause", U8)
          .with("instruction", U16);

  /** A value for the REPL. A stretch of the heap follows; the last packet has none. */
  public static final Layout VALUE =
      Layout.named("MateValueMsg").with("value", U16).with("offset", U16);

  /** A capsule's image is this header, the code, and the seal. */
  public static final Layout IMAGE =
      Layout.named("MateImageHeader").with("options", U16).with("dataSize", U16);

  /** What a seal covers besides the image. */
  public static final Layout SEALED_NAME =
      Layout.named("MateCapsuleName").with("version", U32).with("capsuleNum", U8);

  private static Layout routing(String struct) {
    return Layout.named(struct).with("sourceaddr", U16).with("originaddr", U16).with("seqno", I16);
  }

  public int chunkSize() {
    return payloadLength - CHUNK_HEADER - (keyed ? PACKET_MAC : 0);
  }

  public int largestImage() {
    return IMAGE.size() + capsuleSize + seal().size();
  }

  public int pieces(int imageSize) {
    return (imageSize + chunkSize() - 1) / chunkSize();
  }

  public int bitmaskSize() {
    return (pieces(largestImage()) + 7) / 8;
  }

  /**
   * Companions are the capsules that were injected together. They share a tag, and take effect
   * together.
   */
  public Layout seal() {
    Layout seal =
        Layout.named("MateSeal")
            .with("fingerprint", U32)
            .with("companions", U8, (capsules + 7) / 8)
            .with("tag", U16)
            .with("check", U16);
    return keyed ? seal.with("restOfMac", U8, 6) : seal;
  }

  /** One mote's answer to a survey, with the low half of each version. */
  public Layout report() {
    return Layout.named("MateReportMsg")
        .with("me", U16)
        .with("failed", U8)
        .with("versions", U16, capsules);
  }

  public int bankSize() {
    return BANK.size() + capsules * (SEALED_NAME.size() + largestImage());
  }

  public Layout versions() {
    return Layout.named("MateVersionMsg")
        .with("versions", U32, capsules)
        .with("tag", U16, capsules);
  }

  public Layout chunk() {
    return named("MateCapsuleChunkMsg")
        .with("piece", U8)
        .with("chunk", U8, chunkSize())
        .with("tag", U16);
  }

  public Layout status() {
    return named("MateCapsuleStatusMsg").with("bitmask", U8, bitmaskSize()).with("tag", U16);
  }

  private static Layout named(String struct) {
    return new Layout(struct, SEALED_NAME.fields());
  }

  public List<Layout> all() {
    return List.of(
        BUFFER,
        ROUTE,
        ROUTE_LQI,
        ROUTE_ACK,
        BEACON,
        ERROR,
        VERDICT,
        VALUE,
        IMAGE,
        SEALED_NAME,
        seal(),
        versions(),
        chunk(),
        status(),
        report(),
        BANK);
  }
}
