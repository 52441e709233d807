#include "Mate.h"

/** A bit for each lock. Who holds it is in that context's held set. */
module MLocks {
  provides interface MateLocks as Locks;
  uses interface MateError as Error;
}
implementation {
  uint8_t locked[MATE_LOCK_BYTES];

  result_t fail(MateContext* context, uint8_t cause) {
    call Error.error(context, cause);
    return FAIL;
  }

  command bool Locks.isLocked(uint8_t lock) {
    return lock < MATE_LOCK_COUNT && mateInSet(locked, lock);
  }

  command bool Locks.isHeldBy(uint8_t lock, MateContext* context) {
    return lock < MATE_LOCK_COUNT && mateInSet(context->heldSet, lock);
  }

  command result_t Locks.lock(MateContext* context, uint8_t lock) {
    if (lock >= MATE_LOCK_COUNT) {
      return fail(context, MATE_ERROR_LOCK_INVALID);
    }
    if (mateInSet(locked, lock) && !mateInSet(context->heldSet, lock)) {
      return fail(context, MATE_ERROR_LOCK_STEAL);
    }
    mateAddToSet(locked, lock);
    mateAddToSet(context->heldSet, lock);
    return SUCCESS;
  }

  command result_t Locks.unlock(MateContext* context, uint8_t lock) {
    if (!call Locks.isHeldBy(lock, context)) {
      return fail(context, MATE_ERROR_UNLOCK_INVALID);
    }
    mateRemoveFromSet(locked, lock);
    mateRemoveFromSet(context->heldSet, lock);
    return SUCCESS;
  }

  command void Locks.reset() { memset(locked, 0, sizeof locked); }
}
