#include "Mate.h"

/** Provided by an operation that uses a shared resource. */
interface MateBytecodeLock {
  /**
   * The lock that the instruction needs, numbered with unique("MateLock"), or a negative number
   * for none. pc is the low byte of the instruction's offset.
   */
  command int16_t lockNum(uint8_t instr, uint8_t handlerId, uint8_t pc);
}
