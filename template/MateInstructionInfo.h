// What the verifier and the lock analysis need to know of one instruction.
#ifndef MATE_INSTRUCTION_INFO_H
#define MATE_INSTRUCTION_INFO_H

#include "Mate.h"

enum {
  MATE_INFO_JUMPS = 1,          // target is an offset in the code
  MATE_INFO_STOPS = 2,          // the next instruction does not follow
  MATE_INFO_OPAQUE = 4,         // its stack effect is not declared
  MATE_INFO_BAD_OPERAND = 8,
  MATE_INFO_MAX_LOCKS = 2,
};

typedef struct {
  uint8_t width;  // 0 for an opcode that is not assigned
  uint8_t pops;
  uint8_t pushes;
  uint8_t flags;
  uint16_t target;
  uint8_t lockCount;
  uint8_t locks[MATE_INFO_MAX_LOCKS];
} MateInstructionInfo;

static inline void mateRequireBelow(MateInstructionInfo* info, uint16_t operand, uint16_t limit) {
  if (operand >= limit) {
    info->flags |= MATE_INFO_BAD_OPERAND;
  }
}

static inline void mateNeedLock(MateInstructionInfo* info, uint8_t lock) {
  info->locks[info->lockCount++] = lock;
}

#endif
