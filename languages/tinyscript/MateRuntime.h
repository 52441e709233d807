// The operands of the TinyScript instruction set. The verifier checks them so the loop need not.
#ifndef MATE_RUNTIME_H
#define MATE_RUNTIME_H

#include "MateInstructionInfo.h"

enum {
  MATE_VARIABLE_COUNT = MATE_PRIVATE_COUNT + MATE_SHARED_COUNT,
  MATE_SHARED_LOCKS = uniqueN("MateLock", MATE_SHARED_COUNT + MATE_BUFFER_COUNT),
  MATE_BUFFER_LOCKS = MATE_SHARED_LOCKS + MATE_SHARED_COUNT,
};

static inline void mateUsePrivate(MateInstructionInfo* info, uint8_t slot) {
  mateRequireBelow(info, slot, MATE_PRIVATE_COUNT);
}

static inline void mateUseShared(MateInstructionInfo* info, uint8_t slot) {
  mateNeedLock(info, MATE_SHARED_LOCKS + slot);
}

static void mateUseVariable(MateInstructionInfo* info, uint8_t variable) {
  mateRequireBelow(info, variable, MATE_VARIABLE_COUNT);
  if (variable >= MATE_PRIVATE_COUNT) {
    mateUseShared(info, variable - MATE_PRIVATE_COUNT);
  }
}

static void mateUseBuffer(MateInstructionInfo* info, uint8_t slot) {
  mateRequireBelow(info, slot, MATE_BUFFER_COUNT);
  mateNeedLock(info, MATE_BUFFER_LOCKS + slot);
}

static inline void mateUseShift(MateInstructionInfo* info, uint8_t bits) {
  mateRequireBelow(info, bits, 15);
}

#endif
