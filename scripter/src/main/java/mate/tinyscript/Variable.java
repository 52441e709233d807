package mate.tinyscript;

import java.util.Locale;

/** A declared name and its slot among those of its kind. */
record Variable(Kind kind, int slot, String name) {
  /** The three stores of a VM. */
  enum Kind {
    PRIVATE,
    SHARED,
    BUFFER;

    String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  boolean isPrivate() {
    return kind == Kind.PRIVATE;
  }

  boolean isBuffer() {
    return kind == Kind.BUFFER;
  }
}
