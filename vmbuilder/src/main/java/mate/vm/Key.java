package mate.vm;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.SourceFile;
import mate.wire.AmType;
import mate.wire.Bytes;

/** A network's secret, and AES-CMAC (RFC 4493) under it. No message ever shows a part of it. */
public final class Key {
  private static final int SIZE = 16;
  private static final String HEAD = "mate-key 1";

  private final byte[] secret;

  public Key(Bytes secret) {
    this.secret = secret.toArray();
  }

  public static Key generate() {
    byte[] secret = new byte[SIZE];
    new SecureRandom().nextBytes(secret);
    return new Key(Bytes.of(secret));
  }

  public static Key read(Path file) {
    if (!Files.exists(file)) {
      throw Diagnostic.error(Code.MISSING_FILE, "there is no key file " + file)
          .help(
              "copy the network's key there or, for a new network, run `mate keygen " + file + "`")
          .failure();
    }
    Matcher key =
        Pattern.compile("(?i)\\s*+" + HEAD + "\\s++(\\p{XDigit}{32})\\s*+")
            .matcher(SourceFile.read(file).text());
    if (!key.matches()) {
      throw Diagnostic.error(Code.BAD_VALUE, file + " is not a key file of this release")
          .help("it holds the line `" + HEAD + "` and 32 hex digits; `mate keygen` writes one")
          .failure();
    }
    return new Key(Bytes.fromHex(key.group(1)));
  }

  public String asFile() {
    return HEAD + "\n" + Bytes.of(secret) + "\n";
  }

  public String asInitializer() {
    return HexFormat.ofDelimiter(", ").withPrefix("0x").formatHex(secret);
  }

  /** The MAC of a message of some type, cut to a length. */
  public Bytes sign(AmType type, Bytes message, int length) {
    return mac(Bytes.of(new byte[] {(byte) type.id()}).plus(message)).slice(0, length);
  }

  public Bytes mac(Bytes message) {
    boolean whole = message.length() != 0 && message.length() % SIZE == 0;
    byte[] padded =
        message.slice(0, whole ? message.length() : (message.length() / SIZE + 1) * SIZE).toArray();
    byte[] subkey = doubled(lastBlock(new byte[SIZE]));
    if (!whole) {
      padded[message.length()] = (byte) 0x80;
      subkey = doubled(subkey);
    }
    for (int i = 0; i < SIZE; i++) {
      padded[padded.length - SIZE + i] ^= subkey[i];
    }
    return Bytes.of(lastBlock(padded));
  }

  private static byte[] doubled(byte[] block) {
    byte[] result = new byte[SIZE];
    for (int i = 0; i < SIZE; i++) {
      int carry = i == SIZE - 1 ? (block[0] < 0 ? 0x87 : 0) : (block[i + 1] < 0 ? 1 : 0);
      result[i] = (byte) ((block[i] << 1) ^ carry);
    }
    return result;
  }

  private byte[] lastBlock(byte[] plain) {
    try {
      Cipher cipher = Cipher.getInstance("AES/CBC/NoPadding");
      cipher.init(
          Cipher.ENCRYPT_MODE,
          new SecretKeySpec(secret, "AES"),
          new IvParameterSpec(new byte[SIZE]));
      return Arrays.copyOfRange(cipher.doFinal(plain), plain.length - SIZE, plain.length);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has AES", e);
    }
  }
}
