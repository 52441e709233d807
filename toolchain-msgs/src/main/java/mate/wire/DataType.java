package mate.wire;

import java.util.Arrays;

/** The tags of operands and of buffer entries. Each sensor has its own. */
public enum DataType {
  NONE(0),
  BUFFER(1),
  /** Only on the way to the PC: each two entries are one number, low half first. */
  INTEGER32(2),
  INTEGER(32),
  TITEMP(46),
  TIVOLTAGE(47),
  MSBPHOTO(48),
  MSBTEMP(49),
  MSBMIC(50),
  MSBMAGX(51),
  MSBMAGY(52),
  MSBACCELX(53),
  MSBACCELY(54),
  THUM(55),
  TTEMP(56),
  TPAR(57),
  TTSR(58),
  VOLTAGE(59);

  /** Tags from INTEGER up to this one, which is not included, are values. */
  public static final int END = 60;

  private final int tag;

  DataType(int tag) {
    this.tag = tag;
  }

  public int tag() {
    return tag;
  }

  public boolean isReading() {
    return tag > INTEGER.tag;
  }

  public static String nameOf(int tag) {
    return Arrays.stream(values())
        .filter(type -> type.tag == tag)
        .findFirst()
        .map(DataType::name)
        .orElse("UNKNOWN");
  }
}
