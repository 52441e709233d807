/** This mote's place in the collection tree, whose root is mote 0. */
interface MateTree {
  /** The tree is built when a mote first needs it. */
  command void start();

  /** MATE_BROADCAST while there is no route, and at the root. */
  command uint16_t parent();

  /** The expected transmissions to the root, in eighths; 0xFFFF with no route. */
  command uint16_t cost();

  /** The hops to the root; 255 with no route. */
  command uint8_t depth();

  /** Sends a beacon now. */
  command void announce();

  /** Makes every mote of the tree signal surveyed() once. The request rides on the beacons. */
  command void startSurvey();

  event void surveyed();

  command void acknowledged(uint16_t neighbour, uint16_t itsCost);
  command void unacknowledged(uint16_t neighbour);

  /** A neighbour has sent data this way, and so takes this mote for its parent. */
  command void heardChild(uint16_t neighbour);

  event void routeFound();
}
