package mate.wire;

import java.util.Optional;

/** A mote's report that a script failed. The offset lies within the failing instruction. */
public record ErrorReport(int mote, int context, int capsule, int cause, int offset) {
  /** Stands for the context and capsule of an error that no handler caused. */
  public static final int NO_HANDLER = 255;

  /** Added to the capsule when the cause is a number of the program's own choosing. */
  public static final int RAISED = 0x80;

  public boolean isRaised() {
    return capsule != NO_HANDLER && capsule >= RAISED;
  }

  /** The number of the handler that was running. */
  public int handler() {
    return isRaised() ? capsule - RAISED : capsule;
  }

  public String causeName() {
    return isRaised() ? ErrorCause.TRIGGERED.name() : ErrorCause.nameOf(cause);
  }

  public String meaning() {
    return isRaised()
        ? "the program raised error " + cause
        : ErrorCause.of(cause).map(ErrorCause::meaning).orElse("error number " + cause);
  }

  /** The report that a packet carries, if it does. */
  public static Optional<ErrorReport> in(Packet packet) {
    return packet.is(AmType.ERROR) ? decode(packet.payload()) : Optional.empty();
  }

  public static Optional<ErrorReport> decode(Bytes payload) {
    Layout layout = Layouts.ERROR;
    if (payload.length() < layout.field("me").end()) {
      return Optional.empty();
    }
    Bytes whole = payload.slice(0, layout.size());
    int high = payload.length() == layout.size() ? layout.get(whole, "instructionHigh") : 0;
    return Optional.of(
        new ErrorReport(
            layout.get(whole, "me"),
            layout.get(whole, "context"),
            layout.get(whole, "capsule"),
            layout.get(whole, "reason"),
            high << 8 | layout.get(whole, "instruction")));
  }
}
