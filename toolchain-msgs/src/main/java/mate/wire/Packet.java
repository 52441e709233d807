package mate.wire;

/** An active message as it crosses a link, without the link's header. */
public record Packet(int destination, int am, Bytes payload) {
  public static final int BROADCAST = 0xFFFF;
  public static final int UART_ADDRESS = 0x007E;
  public static final int DEFAULT_GROUP = 0x7D;

  /** The longest payload that fits a forwarder's length byte behind any header. */
  public static final int MAX_PAYLOAD = 245;

  public Packet {
    if (payload.length() > MAX_PAYLOAD) {
      throw new IllegalArgumentException("a payload of " + payload.length() + " bytes");
    }
  }

  public static Packet broadcast(AmType type, Bytes payload) {
    return new Packet(BROADCAST, type.id(), payload);
  }

  public boolean is(AmType type) {
    return am == type.id();
  }
}
