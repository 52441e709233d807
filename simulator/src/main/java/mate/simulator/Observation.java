package mate.simulator;

import mate.wire.Packet;

/** Something that a simulated mote did. The cycle count is 0 unless a chip is being emulated. */
public record Observation(long microseconds, int mote, long cycle, Fact fact) {
  /** What it did. */
  public sealed interface Fact {}

  /** Its LEDs changed. */
  public record Leds(int lit) implements Fact {}

  /** It sent a packet on its serial port. */
  public record Serial(Packet packet) implements Fact {}

  /** New code became live. */
  public record Installed(int capsule, long version) implements Fact {}

  /** It began a radio transmission. */
  public record Transmission(int am, int length) implements Fact {}

  /** A component called dbg(). */
  public record Debug(String text) implements Fact {}
}
