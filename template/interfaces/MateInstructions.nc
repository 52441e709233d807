#include "MateInstructionInfo.h"

/** Decodes instructions by the VM's description. */
interface MateInstructions {
  /** May read a few bytes past the offset. */
  command void describe(const uint8_t* code, uint16_t offset, MateInstructionInfo* info);
}
