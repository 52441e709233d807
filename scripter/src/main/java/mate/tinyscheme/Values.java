package mate.tinyscheme;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.vm.Option;
import mate.vm.Vm;
import mate.wire.Bytes;

/** Turns literal data into the mote's values, and lays their objects behind the image so far. */
final class Values {
  private static final int LONGEST_OBJECT = 4095;
  private static final int QUICK_INTEGERS = 512;
  private static final int QUICK_SYMBOLS = 256;
  private static final int SMALL_BITS = 15;

  /** The instruction that pushes a value. */
  record Push(String family, int operand) {}

  private final Vm vm;
  private final List<String> symbols;
  private final ByteArrayOutputStream image = new ByteArrayOutputStream();
  private final IdentityHashMap<Datum, Integer> placed = new IdentityHashMap<>();
  private final Map<Bytes, Integer> numbers = new HashMap<>();

  /** New symbols are added to the list. */
  Values(Vm vm, Bytes soFar, List<String> symbols) {
    this.vm = vm;
    this.symbols = symbols;
    image.writeBytes(soFar.toArray());
  }

  static int integerBits(Vm vm) {
    return SMALL_BITS + vm.option(Option.FLOATS);
  }

  static int wrap(int value, int bits) {
    return value << (Integer.SIZE - bits) >> (Integer.SIZE - bits);
  }

  static Bytes word(int value) {
    return Bytes.of(new byte[] {(byte) value, (byte) (value >> 8)});
  }

  Bytes image() {
    return Bytes.of(image.toByteArray());
  }

  private int constant(String name) {
    return vm.runtime().constant("SCHEME_" + name);
  }

  Push push(Datum datum) {
    int value = valueOf(datum);
    int symbol = (value - constant("SYMBOL")) / 2;
    if (value % 2 == 1 && value / 2 < QUICK_INTEGERS) {
      return new Push("integer", value / 2);
    }
    if (datum instanceof Datum.Symbol && symbol < QUICK_SYMBOLS) {
      return new Push("symbol", symbol);
    }
    return value == 0 ? new Push("nil", 0) : new Push("value", value);
  }

  private int valueOf(Datum datum) {
    Integer value = placed.get(datum);
    if (value == null) {
      value = encode(datum);
      placed.put(datum, value);
    }
    return value;
  }

  private int encode(Datum datum) {
    if (datum instanceof Datum.Int number) {
      int value = wrap(number.value(), integerBits(vm));
      return value == wrap(value, SMALL_BITS)
          ? (value << 1 | 1) & 0xFFFF
          : number("WIDE", word(value), datum);
    }
    if (datum instanceof Datum.Real real) {
      if (vm.option(Option.FLOATS) == 0) {
        throw Diagnostic.error(Code.TYPE, datum.span(), "this VM has no floats")
            .help("load floatfns.vmsf in place of intfns.vmsf")
            .failure();
      }
      int bits = Float.floatToIntBits(real.value());
      return number("FLOAT", word(bits).plus(word(bits >> 16)), datum);
    }
    if (datum instanceof Datum.Symbol symbol) {
      if (!symbols.contains(symbol.name())) {
        symbols.add(symbol.name());
      }
      return constant("SYMBOL") + 2 * symbols.indexOf(symbol.name());
    }
    if (datum instanceof Datum.Text text) {
      return sized("STRING", text.bytes(), datum);
    }
    if (datum instanceof Datum.Array array) {
      ByteArrayOutputStream fields = new ByteArrayOutputStream();
      array.items().forEach(item -> fields.writeBytes(word(valueOf(item)).toArray()));
      return sized("VECTOR", Bytes.of(fields.toByteArray()), datum);
    }
    Datum.Group list = (Datum.Group) datum;
    int rest = list.tail() == null ? 0 : valueOf(list.tail());
    for (int i = list.size() - 1; i >= 0; i--) {
      rest = place(constant("PAIR"), word(valueOf(list.get(i))).plus(word(rest)), datum);
    }
    return rest;
  }

  private int number(String header, Bytes content, Datum datum) {
    return numbers.computeIfAbsent(content, unused -> place(constant(header), content, datum));
  }

  private int sized(String kind, Bytes content, Datum datum) {
    return place(constant(kind) | content.length() << constant("LENGTH_SHIFT"), content, datum);
  }

  private int place(int header, Bytes content, Datum datum) {
    int size = vm.option(Option.CAPSULE_SIZE);
    if (content.length() > LONGEST_OBJECT || image.size() + content.length() > size) {
      throw Diagnostic.error(Code.CODE_SIZE, datum.span(), "there is no room for this literal")
          .help(
              "an object holds "
                  + LONGEST_OBJECT
                  + " bytes at most, and this VM's CAPSULE_SIZE is "
                  + size)
          .failure();
    }
    if (image.size() % 2 != 0) {
      image.write(0);
    }
    int offset = image.size();
    image.writeBytes(word(header).plus(content).toArray());
    return offset;
  }
}
