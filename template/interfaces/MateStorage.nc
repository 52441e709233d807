/** Bytes that outlast a power cut. A cut during a write may leave anything in that one byte. */
interface MateStorage {
  command uint16_t size();

  /** Not while a write is in progress. */
  command uint8_t read(uint16_t address);

  /** One at a time. */
  command void write(uint16_t address, uint8_t byte);

  /** Signalled from a task. */
  event void written();
}
