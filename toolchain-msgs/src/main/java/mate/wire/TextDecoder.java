package mate.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Reads text however an editor saved it: UTF-8, UTF-16 or UTF-32, else Windows-1252. */
public final class TextDecoder {
  private static final int SAMPLE = 256;

  private TextDecoder() {}

  public static String decode(byte[] bytes) {
    if (isPlainAscii(bytes)) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
    String text = decodeRaw(bytes);
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.getType(c) == Character.SPACE_SEPARATOR) {
        plain.append(' ');
      } else if (!isInvisible(c)) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  private static boolean isPlainAscii(byte[] bytes) {
    for (byte each : bytes) {
      if ((each < ' ' || each > '~') && each != '\n' && each != '\r' && each != '\t') {
        return false;
      }
    }
    return true;
  }

  /** Byte-order marks, zero-width spaces, soft hyphens and the end-of-file mark of DOS. */
  private static boolean isInvisible(char c) {
    return c == 0xFEFF || c == 0x200B || c == 0xAD || c == 0x1A;
  }

  private static String decodeRaw(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (start.startsWith("fffe") || isMostlyZero(bytes, 1)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (start.startsWith("feff") || isMostlyZero(bytes, 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      int skip = start.startsWith("efbbbf") ? 3 : 0;
      return new String(bytes, skip, bytes.length - skip, Charset.forName("windows-1252"));
    }
  }

  /** In UTF-16 with no mark, every second byte of Latin text is zero. */
  private static boolean isMostlyZero(byte[] bytes, int first) {
    int length = Math.min(SAMPLE, bytes.length);
    int zeros = 0;
    for (int i = first; i < length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return bytes.length % 2 == 0 && zeros > length / 4;
  }
}
