/** A Trickle timer (RFC 6206). */
interface MateTrickle {
  /** Starts at the shortest interval, unless it runs already. */
  command void start();

  command void consistent();
  command void inconsistent();

  /** The moment to transmit. */
  event void transmit();
}
