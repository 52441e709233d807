#include "Mate.h"

/**
 * The first pass checks each instruction and notes where it starts; the second checks that jumps
 * land on starts. Depth is followed while it is certain. It is not once a jump leaves operands on
 * the stack or a primitive declares no effect, and so the interpreters check each push and pop too.
 */
module MVerifierP {
  provides interface MateVerifier as Verifier;
  uses interface MateInstructions as Instructions;
}
implementation {
  enum { IDLE, INSTRUCTIONS, TARGETS };
  enum { INSTRUCTIONS_PER_TASK = 24, UNCERTAIN = 0xFF, SOUND = 0xFF };

  const uint8_t* code;
  uint16_t length;
  uint16_t offset;
  uint8_t pass;
  uint8_t depth;
  uint8_t starts[(MATE_CAPSULE_SIZE + 7) / 8];

  uint8_t checkInstruction(MateInstructionInfo* info) {
    uint16_t end = offset + info->width;
    if (info->width == 0 || (info->flags & MATE_INFO_BAD_OPERAND)) {
      return MATE_ERROR_INVALID_INSTRUCTION;
    }
    if (end > length || (end == length && !(info->flags & MATE_INFO_STOPS))) {
      return MATE_ERROR_INSTRUCTION_RUNOFF;
    }
    mateAddToSet(starts + (offset >> 3), offset & 7);
    if (depth != UNCERTAIN) {
      if (depth < info->pops) {
        return MATE_ERROR_STACK_UNDERFLOW;
      }
      depth += info->pushes - info->pops;
      if (depth > MATE_OPDEPTH) {
        return MATE_ERROR_STACK_OVERFLOW;
      }
      if ((info->flags & MATE_INFO_OPAQUE) || ((info->flags & MATE_INFO_JUMPS) && depth != 0)) {
        depth = UNCERTAIN;
      } else if (info->flags & MATE_INFO_STOPS) {
        depth = 0;
      }
    }
    return SOUND;
  }

  uint8_t checkTarget(MateInstructionInfo* info) {
    uint16_t target = info->target;
    if ((info->flags & MATE_INFO_JUMPS) &&
        (target >= length || !mateInSet(starts + (target >> 3), target & 7))) {
      return MATE_ERROR_INDEX_OUT_OF_BOUNDS;
    }
    return SOUND;
  }

  void finish(uint8_t cause) {
    pass = IDLE;
    signal Verifier.verdict(cause == SOUND, cause, offset);
  }

  task void checkSome() {
    uint8_t count;
    for (count = 0; count < INSTRUCTIONS_PER_TASK; count++) {
      MateInstructionInfo info;
      uint8_t cause;
      if (pass == IDLE) {
        return;
      }
      if (offset == length) {
        if (pass == TARGETS) {
          finish(SOUND);
          return;
        }
        pass = TARGETS;
        offset = 0;
        continue;
      }
      call Instructions.describe(code, offset, &info);
      cause = pass == INSTRUCTIONS ? checkInstruction(&info) : checkTarget(&info);
      if (cause != SOUND) {
        finish(cause);
        return;
      }
      offset += info.width;
    }
    post checkSome();
  }

  command void Verifier.verify(const uint8_t* newCode, uint16_t newLength) {
    code = newCode;
    length = newLength;
    offset = 0;
    depth = 0;
    pass = INSTRUCTIONS;
    memset(starts, 0, sizeof starts);
    post checkSome();
  }

  command void Verifier.cancel() { pass = IDLE; }
}
