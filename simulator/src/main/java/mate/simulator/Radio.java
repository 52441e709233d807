package mate.simulator;

import java.util.Locale;

/** The timing of a radio and its carrier-sense protocol. Times are in microseconds. */
public enum Radio {
  /** CC1000 under B-MAC: preamble, sync, header and CRC; back-offs of 32 and 16 byte times. */
  MICA2(19_200, 17, 13_333, 6_667, 250, 7.4, 10.4),
  /** CC2420: the 802.15.4 preamble, header and CRC. */
  MICAZ(250_000, 18, 9_770, 2_440, 192, 18.8, 17.4);

  private final String parameters;
  private final double listeningMa;
  private final double sendingMa;

  Radio(
      int bitsPerSecond,
      int overheadBytes,
      int firstBackoff,
      int busyBackoff,
      int turnaround,
      double listeningMa,
      double sendingMa) {
    this.listeningMa = listeningMa;
    this.sendingMa = sendingMa;
    parameters =
        bitsPerSecond
            + " "
            + overheadBytes
            + " "
            + firstBackoff
            + " "
            + busyBackoff
            + " "
            + turnaround;
  }

  double listeningMa() {
    return listeningMa;
  }

  double sendingMa() {
    return sendingMa;
  }

  String parameters() {
    return parameters;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
