package mate.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;

/** Names content, for cache keys and for noticing edits. It guards against no attacker. */
public final class Hash {
  // Two checksums with different polynomials: both are intrinsics, and neither needs the security
  // providers, which take longer to load than a whole VM takes to hash.
  private final CRC32 first = new CRC32();
  private final java.util.zip.CRC32C second = new java.util.zip.CRC32C();

  public static String of(byte[] content) {
    return new Hash().add(content).hex();
  }

  public Hash add(byte[] content) {
    for (byte[] part : List.of(ByteBuffer.allocate(4).putInt(content.length).array(), content)) {
      first.update(part);
      second.update(part);
    }
    return this;
  }

  public Hash add(String text) {
    return add(text.getBytes(UTF_8));
  }

  public String hex() {
    return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
  }
}
