/** Sees each packet that a child sends up the tree through this mote. */
interface MateIntercept {
  /** The payload is the part behind the routing header. Returns a MATE_INTERCEPT_ value. */
  event uint8_t arriving(void* payload, uint8_t length);
}
