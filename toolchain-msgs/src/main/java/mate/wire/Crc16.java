package mate.wire;

/** CRC-16/XMODEM: polynomial 0x1021, initial value 0. Frames and seals both use it. */
public final class Crc16 {
  private Crc16() {}

  public static int of(Bytes bytes) {
    int crc = 0;
    for (int i = 0; i < bytes.length(); i++) {
      crc ^= bytes.at(i) << 8;
      for (int bit = 0; bit < 8; bit++) {
        crc = ((crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x1021)) & 0xffff;
      }
    }
    return crc;
  }
}
