/** A round of aggregation. */
interface MateRound {
  /** Whether this mote is between its Start and its Resolve. */
  command bool isMerging();
}
