#include "MateInstructions.h"

module MInstructionsP {
  provides interface MateInstructions;
}
implementation {
  command void MateInstructions.describe(const uint8_t* code, uint16_t offset,
                                         MateInstructionInfo* info) __attribute__((noinline)) {
    info->width = 1;
    info->pops = 0;
    info->pushes = 0;
    info->flags = 0;
    info->lockCount = 0;
    mateDescribe(code + offset, offset, info);
  }
}
