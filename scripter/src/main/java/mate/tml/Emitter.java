package mate.tml;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import mate.assembly.Bytecode;
import mate.assembly.InstructionSet;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.vm.Vm;
import mate.wire.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The program's instructions so far, with the stack depth and the worst-case count of the handler
 * in hand.
 */
final class Emitter {
  private static final int ADDRESSES = 1 << 11;
  private static final long MOST_COST = 1L << 45;

  /** A place in the code. */
  static final class Label {
    private int address;
  }

  /** A point that the emitter can go back to. */
  record Mark(int items, int address, int depth, long cost) {}

  private record Item(int address, String family, int operand, @Nullable Label target, Span span) {}

  int depth;
  int deepest;
  long cost;

  private final InstructionSet set;
  private final SourceFile source;
  private final List<Item> items = new ArrayList<>();
  private int address;
  private Span place;

  Emitter(Vm vm, SourceFile source, int start) {
    this.set = new InstructionSet(vm);
    this.source = source;
    this.address = start;
    this.place = source.span(0, 0);
  }

  int address() {
    return address;
  }

  /** What the parser made up has no line of its own. */
  void at(Span span) {
    place = span.file().equals(source) ? span : place;
  }

  void add(String family, int operand, int growth) {
    add(new Item(address, family, operand, null, place), growth);
  }

  private void add(Item item, int growth) {
    items.add(item);
    address += set.encode(item.family(), item.operand()).length();
    depth += growth;
    deepest = Math.max(deepest, depth);
    spend(1);
  }

  void spend(long instructions) {
    cost = Math.min(MOST_COST, cost + instructions);
  }

  void jump(String family, Label target) {
    add(new Item(address, family, 0, target, place), family.equals("jump") ? 0 : -1);
  }

  void place(Label label) {
    label.address = address;
  }

  void push(int value, Type type) {
    add("const", value & 0xFFFF, 1);
    if (type.words == 2) {
      add("const", value >>> Short.SIZE, 1);
    }
  }

  Mark mark() {
    return new Mark(items.size(), address, depth, cost);
  }

  void rewind(Mark mark) {
    items.subList(mark.items(), items.size()).clear();
    address = mark.address();
    depth = mark.depth();
    cost = mark.cost();
  }

  /** A program that reaches further fits no capsule, and is refused. */
  private static int operandOf(Item item) {
    return item.target() == null ? item.operand() : item.target().address % ADDRESSES;
  }

  private Bytes encode(Item item) {
    return set.encode(item.family(), operandOf(item));
  }

  Bytecode behind(Bytes tables) {
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    NavigableMap<Integer, Integer> lines = new TreeMap<>();
    image.writeBytes(tables.toArray());
    for (Item item : items) {
      image.writeBytes(encode(item).toArray());
      if (lines.isEmpty() || lines.lastEntry().getValue() != item.span().line()) {
        lines.put(item.address(), item.span().line());
      }
    }
    return new Bytecode(Bytes.of(image.toByteArray()), lines);
  }

  String listing(Map<Integer, String> entries) {
    StringBuilder out = new StringBuilder();
    int line = 0;
    for (Item item : items) {
      out.append(entries.containsKey(item.address()) ? entries.get(item.address()) + ":\n" : "");
      if (item.span().line() != line) {
        line = item.span().line();
        out.append("# ")
            .append(line)
            .append(": ")
            .append(source.line(line).text().replaceAll("\\p{Cc}", " ").strip())
            .append('\n');
      }
      String operand = set.tryEncode(item.family(), 1).isPresent() ? " " + operandOf(item) : "";
      out.append(
          String.format(
              Locale.ROOT,
              "       %-22s # %3d: %s\n",
              item.family() + operand,
              item.address(),
              encode(item)));
    }
    return out.toString();
  }
}
