/** Radio packets that are addressed to other motes. */
interface MateOverhearing {
  /** Until this is called, a radio may filter them out. */
  command void start();

  /** The payload is valid during the event. */
  event void overheard(uint8_t am, void* payload, uint8_t length);
}
