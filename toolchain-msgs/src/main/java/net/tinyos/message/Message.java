package net.tinyos.message;

/**
 * A window on a byte array, and the base of every generated message class. Offsets and lengths of
 * elements are in bits, and elements are little-endian.
 */
public class Message implements Cloneable {
  private byte[] data;
  private int base;
  private int length;
  private int amType;

  public Message(int length) {
    this(new byte[length]);
  }

  public Message(int length, int base) {
    this(new byte[base + length], base, length);
  }

  public Message(byte[] data) {
    this(data, 0);
  }

  public Message(byte[] data, int base) {
    this(data, base, data.length - base);
  }

  public Message(byte[] data, int base, int length) {
    this.data = data;
    this.base = base;
    this.length = length;
    if (base < 0 || length < 0 || base + length > data.length) {
      throw new ArrayIndexOutOfBoundsException(
          length + " bytes at " + base + " do not fit an array of " + data.length);
    }
  }

  /** A message that lies within another and shares its bytes. */
  public Message(Message outer, int base) {
    this(outer, base, outer.length - base);
  }

  public Message(Message outer, int base, int length) {
    this(outer.data, outer.base + base, length);
  }

  /** The whole backing array; this message starts at {@link #baseOffset}. */
  public byte[] dataGet() {
    return data;
  }

  /** Copies the bytes to the start of this message. */
  public void dataSet(byte[] bytes) {
    System.arraycopy(bytes, 0, data, base, bytes.length);
  }

  public int baseOffset() {
    return base;
  }

  public int dataLength() {
    return length;
  }

  public int amType() {
    return amType;
  }

  public final void amTypeSet(int type) {
    amType = type;
  }

  /** A copy of the same class, with bytes of its own. */
  @Override
  public Object clone() {
    try {
      Message copy = (Message) super.clone();
      copy.data = data.clone();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** A message of the same class and type, with so many bytes, all zero. */
  public Message clone(int size) {
    Message copy = (Message) clone();
    copy.data = new byte[size];
    copy.base = 0;
    copy.length = size;
    return copy;
  }

  protected long getUIntElement(int offset, int bits) {
    checkBounds(offset, bits);
    long value = 0;
    for (int bit = offset + bits - 1; bit >= offset; bit--) {
      value = value << 1 | ((data[base + bit / 8] >> (bit % 8)) & 1);
    }
    return value;
  }

  protected long getSIntElement(int offset, int bits) {
    int unused = Long.SIZE - bits;
    return getUIntElement(offset, bits) << unused >> unused;
  }

  protected void setUIntElement(int offset, int bits, long value) {
    checkBounds(offset, bits);
    for (int i = 0; i < bits; i++) {
      int at = base + (offset + i) / 8;
      int mask = 1 << ((offset + i) % 8);
      data[at] = (byte) (((value >> i) & 1) == 0 ? data[at] & ~mask : data[at] | mask);
    }
  }

  protected void setSIntElement(int offset, int bits, long value) {
    setUIntElement(offset, bits, value);
  }

  /** Adds a field to the text of toString(). The count is -1 for a scalar, 0 for an open array. */
  protected final void describe(StringBuilder text, String name, int offset, int size, int count) {
    int end = count == 0 ? length : Math.min(length, offset + size * Math.abs(count));
    if (offset + size <= end) {
      text.append("  [").append(name).append('=');
      for (int at = offset; at + size <= end; at += size) {
        text.append("0x").append(Long.toHexString(getUIntElement(8 * at, 8 * size)));
        text.append(count < 0 ? "" : " ");
      }
      text.append("]\n");
    }
  }

  private void checkBounds(int offset, int bits) {
    if (offset < 0 || bits <= 0 || offset + bits > length * 8) {
      throw new ArrayIndexOutOfBoundsException(
          bits + " bits at bit " + offset + " lie outside a message of " + length + " bytes");
    }
  }
}
