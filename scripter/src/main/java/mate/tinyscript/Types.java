package mate.tinyscript;

import mate.wire.DataType;

/** The types that something may have at run time: a set of tags. */
record Types(long tags) {
  static final Types NOTHING = new Types(0);
  static final Types UNSET = of(DataType.NONE);
  static final Types BUFFER = of(DataType.BUFFER);
  static final Types INTEGER = of(DataType.INTEGER);
  static final Types VALUE = new Types((1L << DataType.END) - (1L << DataType.INTEGER.tag()));
  static final Types SCALAR = VALUE.or(UNSET);
  static final Types ANY = SCALAR.or(BUFFER);

  static Types of(DataType type) {
    return new Types(1L << type.tag());
  }

  Types or(Types other) {
    return new Types(tags | other.tags);
  }

  Types and(Types other) {
    return new Types(tags & other.tags);
  }

  boolean mayBe(Types other) {
    return (tags & other.tags) != 0;
  }

  boolean isInteger() {
    return equals(INTEGER);
  }

  String describe() {
    if (equals(BUFFER)) {
      return "a buffer";
    }
    if (isInteger()) {
      return "an integer";
    }
    if (Long.bitCount(tags) == 1 && mayBe(VALUE)) {
      return "a " + DataType.nameOf(Long.numberOfTrailingZeros(tags)) + " reading";
    }
    return mayBe(INTEGER) ? "a single value" : "a sensor reading";
  }
}
