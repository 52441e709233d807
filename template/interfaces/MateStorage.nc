/**
 * Bytes that outlast a power cut. One operation at a time; its buffer is the storage's until done(),
 * which comes from a task. A cut during a write may leave anything in the bytes that it covers.
 */
interface MateStorage {
  command void read(uint16_t address, void* buffer, uint16_t length);
  command void write(uint16_t address, const void* buffer, uint16_t length);
  /** Ends a series of writes. Until it is done, a cut may undo any of them. */
  command void writeLast(uint16_t address, const void* buffer, uint16_t length);

  event void done(error_t result);
}
