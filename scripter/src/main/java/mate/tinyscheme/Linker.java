package mate.tinyscheme;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import mate.assembly.InstructionSet;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.vm.Vm;
import mate.wire.Bytes;

/** Gives routines their addresses, with the shortest jumps and calls that reach. */
final class Linker {
  private static final int SHORT_JUMP = 2;
  private static final int FAR_JUMP = 3;
  private static final int ADDRESSES = 1 << 13;

  private final Vm vm;
  private final SourceFile source;
  private final InstructionSet set;
  private final Bytes prefix;
  private final List<Routine.Item> items;
  private final List<Bytes> encoded = new ArrayList<>();

  Linker(Vm vm, SourceFile source, List<Routine> routines, Bytes prefix) {
    this.vm = vm;
    this.source = source;
    this.set = new InstructionSet(vm);
    this.prefix = prefix;
    this.items = routines.stream().flatMap(routine -> routine.items.stream()).toList();
  }

  /** Every instruction starts with no size and only grows, so this ends. */
  Bytes link() {
    items.forEach(item -> encoded.add(Bytes.EMPTY));
    boolean grew = true;
    while (grew) {
      int[] addresses = addresses();
      for (int i = 0; i < items.size(); i++) {
        if (items.get(i).family() == null) {
          requireNonNull(items.get(i).label()).address = addresses[i];
        }
      }
      grew = false;
      for (int i = 0; i < items.size(); i++) {
        Bytes bytes = encode(items.get(i), addresses[i], encoded.get(i).length());
        grew |= bytes.length() != encoded.set(i, bytes).length();
      }
    }
    ByteArrayOutputStream code = new ByteArrayOutputStream();
    encoded.forEach(bytes -> code.writeBytes(bytes.toArray()));
    return prefix.plus(Bytes.of(code.toByteArray()));
  }

  private int[] addresses() {
    int[] addresses = new int[items.size()];
    int address = prefix.length();
    for (int i = 0; i < items.size(); i++) {
      addresses[i] = address;
      address += encoded.get(i).length();
    }
    return addresses;
  }

  private Bytes encode(Routine.Item item, int address, int sizeSoFar) {
    String family = item.family();
    Routine.Label label = item.label();
    if (family == null || label == null) {
      return family == null ? Bytes.EMPTY : set.encode(family, item.operand());
    }
    // A program that reaches further is too large for any capsule, and is refused once linked.
    int target = Math.min(label.address, ADDRESSES - 1);
    if (family.equals("procedure")) {
      return set.tryEncode(family, target)
          .orElseGet(
              () -> set.encode("value", vm.runtime().constant("SCHEME_PROCEDURE") + 2 * target));
    }
    if (family.equals("call") || family.equals("tail")) {
      return set.encode(family, target);
    }
    return set.tryEncode(family, label.address - address - SHORT_JUMP)
        .filter(near -> sizeSoFar <= SHORT_JUMP)
        .orElseGet(() -> far(family, set.encode("far", target)));
  }

  private Bytes far(String family, Bytes jump) {
    return switch (family) {
      case "jump" -> jump;
      case "when" -> set.encode("unless", FAR_JUMP).plus(jump);
      case "unless" -> set.encode("when", FAR_JUMP).plus(jump);
      default -> set.encode(family, SHORT_JUMP).plus(set.encode("jump", FAR_JUMP)).plus(jump);
    };
  }

  NavigableMap<Integer, Integer> lines() {
    NavigableMap<Integer, Integer> lines = new TreeMap<>();
    int[] addresses = addresses();
    for (int i = 0; i < items.size(); i++) {
      Span span = items.get(i).span();
      if (items.get(i).family() != null
          && span.file().equals(source)
          && (lines.isEmpty() || lines.lastEntry().getValue() != span.line())) {
        lines.put(addresses[i], span.line());
      }
    }
    return lines;
  }

  String listing() {
    StringBuilder out = new StringBuilder("# header and literals: " + prefix.length() + " bytes\n");
    NavigableMap<Integer, Integer> lines = lines();
    int[] addresses = addresses();
    for (int i = 0; i < items.size(); i++) {
      Routine.Item item = items.get(i);
      Routine.Label label = item.label();
      String name = label == null ? "" : label.name.isEmpty() ? "L" + label.address : label.name;
      if (item.family() == null) {
        out.append(requireNonNull(label).used || !label.name.isEmpty() ? name + ":\n" : "");
        continue;
      }
      Integer line = lines.get(addresses[i]);
      if (line != null) {
        out.append("# ")
            .append(line)
            .append(": ")
            .append(source.line(line).text().replaceAll("\\p{Cc}", " ").strip())
            .append('\n');
      }
      String operand =
          label != null || set.tryEncode(item.family(), 1).isEmpty() ? name : "" + item.operand();
      out.append(
          String.format(
              Locale.ROOT,
              "       %-22s # %3d: %s\n",
              item.family().replace("mf_", "") + " " + operand,
              addresses[i],
              encoded.get(i)));
    }
    return out.toString();
  }
}
