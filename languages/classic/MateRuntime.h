// The operands of the classic instruction set.
#ifndef MATE_RUNTIME_H
#define MATE_RUNTIME_H

#include "MateInstructionInfo.h"

enum {
  MATE_SHARED_LOCKS = uniqueN("MateLock", MATE_SHARED_COUNT + MATE_BUFFER_COUNT + 1),
  MATE_BUFFER_LOCKS = MATE_SHARED_LOCKS + MATE_SHARED_COUNT,
};

// Operands are embedded in the opcode, so none can be out of range.
static inline void mateUsePrivate(MateInstructionInfo* info, uint8_t slot) {}

static inline void mateUseShared(MateInstructionInfo* info, uint8_t slot) {
  mateNeedLock(info, MATE_SHARED_LOCKS + slot);
}

static inline void mateUseBuffer(MateInstructionInfo* info, uint8_t slot) {
  mateNeedLock(info, MATE_BUFFER_LOCKS + slot);
}

#endif
