package mate.tml;

import java.util.Map;
import java.util.Optional;

/** The types of values. */
enum Type {
  VOID(0, "nothing"),
  INT(1, "an int"),
  LONG(2, "an int32"),
  NAME(2, "a token's name");

  final int words;
  final String described;

  Type(int words, String described) {
    this.words = words;
    this.described = described;
  }

  static Optional<Type> named(String word) {
    return Optional.ofNullable(
        Map.of("void", VOID, "int", INT, "int16", INT, "int32", LONG, "tokname", NAME).get(word));
  }

  /** The operand that tells an instruction its width. */
  int wide() {
    return words - 1;
  }

  int wrap(long value) {
    return this == INT ? (short) value : (int) value;
  }
}
