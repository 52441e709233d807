package mate.wire;

/** An active message as it crosses a link. Only TinyOS 2 gives a source; elsewhere it is 0. */
public record Packet(int destination, int am, Bytes payload, int source, int group) {
  /** Stands for whichever group the link's dialect sends by default. */
  public static final int ANY_GROUP = -1;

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

  public Packet(int destination, int am, Bytes payload) {
    this(destination, am, payload, 0, ANY_GROUP);
  }

  public static Packet broadcast(AmType type, Bytes payload) {
    return new Packet(BROADCAST, type.id(), payload);
  }

  public boolean is(AmType type) {
    return am == type.id();
  }
}
