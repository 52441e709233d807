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

  /** Code became live: new code, or code that was restored from storage. */
  public record Installed(int capsule, long version, boolean restored) implements Fact {}

  /** It was switched on or off. */
  public record Power(boolean on) implements Fact {}

  /** It began a radio transmission. */
  public record Transmission(int am, int length) implements Fact {}

  /** A component called dbg(). */
  public record Debug(String text) implements Fact {}
}
