package mate.simulator;

import java.util.Arrays;
import java.util.Map;
import mate.wire.AmType;

/** What all motes together have done since the start. Times are in microseconds. */
public record Totals(
    long poweredUs,
    long computingUs,
    long sendingUs,
    long baseCycle,
    Map<Integer, Long> packetsByType) {
  private static final double VOLTS = 3;
  private static final double IDLE_MA = 3.2;
  private static final double ACTIVE_MA = 8;

  public long packets(AmType... types) {
    return Arrays.stream(types).mapToLong(type -> packetsByType.getOrDefault(type.id(), 0L)).sum();
  }

  public long allPackets() {
    return packetsByType.values().stream().mapToLong(count -> count).sum();
  }

  public long propagationPackets() {
    return packets(AmType.VERSION, AmType.STATUS, AmType.CHUNK);
  }

  /**
   * An estimate for an ATmega128 whose radio listens all the time. LEDs and sensors are left out.
   */
  public double millijoules(Radio radio) {
    double charge =
        poweredUs * (IDLE_MA + radio.listeningMa())
            + computingUs * (ACTIVE_MA - IDLE_MA)
            + sendingUs * (radio.sendingMa() - radio.listeningMa());
    return charge * VOLTS / 1e6;
  }
}
