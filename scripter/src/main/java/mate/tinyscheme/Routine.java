package mate.tinyscheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** The instructions of one procedure, or of the top level, before they have addresses. */
final class Routine {
  /** A place in the code. */
  static final class Label {
    final String name;
    int address;
    boolean used;

    Label(String name) {
      this.name = name;
    }
  }

  /** An instruction, whose operand may be a label; or, with no family, the place of a label. */
  record Item(@Nullable String family, int operand, @Nullable Label label, Span span) {}

  private static final Set<String> ENDINGS =
      Set.of("jump", "return", "tail", "tailinvoke", "tailapply", "raise", "fail");

  final Span span;
  final List<Item> items = new ArrayList<>();
  private boolean reachable = true;

  Routine(Label start, Span span) {
    this.span = span;
    items.add(new Item(null, 0, start, span));
  }

  void add(String family, int operand, @Nullable Label label, Span place) {
    if (reachable) {
      items.add(new Item(family, operand, label, place));
      reachable = !ENDINGS.contains(family);
      if (label != null) {
        label.used = true;
      }
    }
  }

  void place(Label label) {
    Item last = items.get(items.size() - 1);
    if ("jump".equals(last.family()) && label.equals(last.label())) {
      items.remove(items.size() - 1);
    }
    items.add(new Item(null, 0, label, last.span()));
    reachable |= label.used;
  }
}
