package mate.wire;

import java.util.List;
import java.util.stream.Stream;

/**
 * The little-endian, unpadded fields of one message. The nesC structures, the message classes and
 * the host's codecs all derive from these.
 */
public record Layout(String struct, List<Field> fields) {
  /** The integer types of the wire. */
  public enum Scalar {
    U8(1, false),
    I8(1, true),
    U16(2, false),
    I16(2, true),
    U32(4, false);

    private final int size;
    private final boolean signed;

    Scalar(int size, boolean signed) {
      this.size = size;
      this.signed = signed;
    }

    public int size() {
      return size;
    }

    public boolean signed() {
      return signed;
    }
  }

  /** A scalar, or an array of {@code count} of them. An array of none is open-ended. */
  public record Field(String name, Scalar type, int offset, boolean array, int count) {
    public int end() {
      return offset + type.size() * count;
    }
  }

  public Layout {
    fields = List.copyOf(fields);
  }

  public static Layout named(String struct) {
    return new Layout(struct, List.of());
  }

  public Layout with(String name, Scalar type) {
    return plus(new Field(name, type, size(), false, 1));
  }

  public Layout with(String name, Scalar type, int count) {
    return plus(new Field(name, type, size(), true, count));
  }

  private Layout plus(Field field) {
    return new Layout(struct, Stream.concat(fields.stream(), Stream.of(field)).toList());
  }

  public int size() {
    return fields.isEmpty() ? 0 : fields.get(fields.size() - 1).end();
  }

  public Field field(String name) {
    for (Field field : fields) {
      if (field.name().equals(name)) {
        return field;
      }
    }
    throw new IllegalArgumentException(struct + " has no field " + name);
  }

  public int get(Bytes message, String name) {
    return (int) get(message, name, 0);
  }

  public long get(Bytes message, String name, int index) {
    Field field = field(name);
    int size = field.type().size();
    long value = 0;
    for (int i = size - 1; i >= 0; i--) {
      value = value << 8 | message.at(field.offset() + index * size + i);
    }
    int unused = Long.SIZE - Byte.SIZE * size;
    return field.type().signed() ? value << unused >> unused : value;
  }

  public Builder builder() {
    return new Builder(this);
  }

  /** Fills in one message. Fields that are not set are zero. */
  public static final class Builder {
    private final Layout layout;
    private final byte[] message;

    private Builder(Layout layout) {
      this.layout = layout;
      this.message = new byte[layout.size()];
    }

    public Builder set(String name, long value) {
      return set(name, 0, value);
    }

    public Builder set(String name, int index, long value) {
      Field field = layout.field(name);
      int size = field.type().size();
      for (int i = 0; i < size; i++) {
        message[field.offset() + index * size + i] = (byte) (value >> (Byte.SIZE * i));
      }
      return this;
    }

    public Builder set(String name, Bytes bytes) {
      System.arraycopy(bytes.toArray(), 0, message, layout.field(name).offset(), bytes.length());
      return this;
    }

    public Bytes build() {
      return Bytes.of(message);
    }
  }
}
