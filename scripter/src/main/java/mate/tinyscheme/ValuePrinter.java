package mate.tinyscheme;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import mate.vm.VmRuntime;

/** Writes a value as Scheme text, from a copy of the mote's memory. */
final class ValuePrinter {
  private static final int LONGEST = 4000;

  private final VmRuntime runtime;
  private final ByteBuffer memory;
  private final List<String> symbols;
  private final Set<Integer> open = new HashSet<>();
  private final StringBuilder out = new StringBuilder();

  private ValuePrinter(VmRuntime runtime, ByteBuffer memory, List<String> symbols) {
    this.runtime = runtime;
    this.memory = memory;
    this.symbols = symbols;
  }

  static String print(int value, VmRuntime runtime, ByteBuffer memory, List<String> symbols) {
    ValuePrinter printer =
        new ValuePrinter(runtime, memory.order(ByteOrder.LITTLE_ENDIAN), symbols);
    printer.value(value);
    return printer.out.toString();
  }

  private int constant(String name) {
    return runtime.constant("SCHEME_" + name);
  }

  private int word(int offset) {
    return memory.getChar(offset);
  }

  private boolean isPair(int value) {
    return value != 0
        && value % 2 == 0
        && value < constant("PROCEDURE")
        && word(value) == constant("PAIR");
  }

  private void value(int value) {
    int symbol = (value - constant("SYMBOL")) / 2;
    if (value % 2 == 1) {
      out.append((short) value >> 1);
    } else if (value == 0) {
      out.append("()");
    } else if (value >= constant("PROCEDURE")) {
      out.append(symbol >= 0 && symbol < symbols.size() ? symbols.get(symbol) : "#<procedure>");
    } else if (out.length() > LONGEST || !open.add(value)) {
      out.append("...");
    } else {
      object(value, word(value));
      open.remove(value);
    }
  }

  private void object(int at, int header) {
    int length = header >> constant("LENGTH_SHIFT");
    int kind = header - (length << constant("LENGTH_SHIFT"));
    if (header == constant("PAIR")) {
      list(at);
    } else if (header == constant("WIDE")) {
      out.append(memory.getShort(at + 2));
    } else if (header == constant("FLOAT")) {
      out.append(memory.getFloat(at + 2));
    } else if (kind == constant("STRING")) {
      out.append('"');
      IntStream.range(0, length).forEach(i -> character(memory.get(at + 2 + i) & 0xFF));
      out.append('"');
    } else if (kind == constant("VECTOR")) {
      out.append("#(");
      for (int i = 0; i < length; i += 2) {
        out.append(i == 0 ? "" : " ");
        value(word(at + 2 + i));
      }
      out.append(')');
    } else {
      out.append("#<procedure>");
    }
  }

  private void character(int code) {
    boolean plain = code >= ' ' && code <= '~';
    out.append(code == '"' || code == '\\' ? "\\" : "")
        .append(
            plain
                ? Character.toString(code)
                : code == '\n' ? "\\n" : String.format(Locale.ROOT, "\\x%02x;", code));
  }

  private void list(int first) {
    List<Integer> entered = new ArrayList<>();
    out.append('(');
    value(word(first + 2));
    int rest = word(first + 4);
    while (isPair(rest) && open.add(rest)) {
      entered.add(rest);
      out.append(' ');
      value(word(rest + 2));
      rest = word(rest + 4);
    }
    if (rest != 0) {
      out.append(" . ");
      value(rest);
    }
    out.append(')');
    entered.forEach(open::remove);
  }
}
