package mate.wire;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The contents of a script's buffer, as uart(), bcast() and send() deliver them. */
public record BufferData(int tag, List<Integer> values) {
  public BufferData {
    values = List.copyOf(values);
  }

  /** Decodes by the length fields, so that padding does not matter. */
  public static Optional<BufferData> decode(Bytes payload) {
    Layout layout = Layouts.BUFFER;
    if (payload.length() < layout.size()
        || layout.get(payload, "operandType") != DataType.BUFFER.tag()) {
      return Optional.empty();
    }
    int size = layout.get(payload, "size");
    if (payload.length() < layout.size() + 2 * size
        || layout.get(payload, "length") != 2 + 2 * size) {
      return Optional.empty();
    }
    List<Integer> values =
        IntStream.range(0, size).mapToObj(i -> (int) layout.get(payload, "entries", i)).toList();
    int tag = layout.get(payload, "type");
    return Optional.of(
        new BufferData(
            tag,
            tag != DataType.INTEGER32.tag()
                ? values
                : IntStream.range(0, size / 2)
                    .mapToObj(i -> values.get(2 * i + 1) << 16 | (values.get(2 * i) & 0xFFFF))
                    .toList()));
  }

  public String type() {
    return DataType.nameOf(tag);
  }
}
