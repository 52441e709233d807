package mate.wire;

/** The active-message types that a VM sends and receives. */
public enum AmType {
  UART(0x19, "AM_MATEUARTMSG"),
  BROADCAST(0x1A, "AM_MATEBCASTMSG"),
  ROUTE(0x1B, "AM_MATEROUTEMSG"),
  VERSION(0x1C, "AM_MATEVERSIONMSG"),
  ERROR(0x1D, "AM_MATEERRORMSG"),
  CAPSULE(0x1E, "AM_MATECAPSULEMSG"),
  PACKET(0x1F, "AM_MATEPACKETMSG"),
  CHUNK(0x20, "AM_MATECAPSULECHUNKMSG"),
  STATUS(0x21, "AM_MATECAPSULESTATUSMSG"),
  VERSION_REQUEST(0x22, "AM_MATEVERSIONREQUESTMSG"),
  VERDICT(0x23, "AM_MATEVERDICTMSG"),
  SURVEY(0x24, "AM_MATESURVEYMSG"),
  REPORT(0x25, "AM_MATEREPORTMSG"),
  VALUE(0x26, "AM_MATEVALUEMSG"),
  STRING(42, "AM_MATESTRINGMSG"),
  ROUTED_STRING(43, "AM_MATEROUTEDSTRINGMSG"),
  BEACON(0xFA, "AM_MATEBEACONMSG"),
  ROUTE_ACK(0xFB, "AM_MATEROUTEACKMSG");

  private final int id;
  private final String constant;

  AmType(int id, String constant) {
    this.id = id;
    this.constant = constant;
  }

  public int id() {
    return id;
  }

  /** The name in MateConstants.h and in the constants class. */
  public String constant() {
    return constant;
  }
}
