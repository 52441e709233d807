#include "MateRuntime.h"

/**
 * Makes handlers atomic. A context takes every lock that its code names before it starts, all at
 * once, and afterwards only retakes locks that it had. So no cycle of waiting can form.
 */
module MContextSynch {
  provides {
    interface MateContextSynch as Synch;
    interface MateContextLocks as ContextLocks;
    interface MateAnalysis as Analysis;
    interface MateAnalysisSteps as Steps;
    interface MateContextStatus as ContextStatus[uint8_t contextID];
  }
  uses {
    interface MateBytecodeLock as CodeLocks[uint8_t opcode];
    interface MateBytecode as Bytecodes[uint8_t opcode];
    interface MateLocks as Locks;
    interface MateQueue as Queue;
    interface MateCode as Code;
    interface MateInstructions as Instructions;
    interface MateScheduler as Scheduler;
  }
}
implementation {
  enum { INSTRUCTIONS_PER_STEP = 32 };
#ifdef MATE_HANDLERS_SHARE_A_LOCK
  enum { PROGRAM_LOCK = unique("MateLock") };
#endif

  uint8_t usesSets[MATE_HANDLER_NUM][MATE_LOCK_BYTES];
  MateContext* known[MATE_CONTEXT_NUM];
  uint8_t haltedSet[(MATE_CONTEXT_NUM + 7) / 8];
  MateQueue waiting;

  command void Analysis.clearAnalysis(MateHandlerID handler) {
    if (handler < MATE_HANDLER_NUM) {
      memset(usesSets[handler], 0, MATE_LOCK_BYTES);
    }
  }

  command uint16_t Steps.analyzeFrom(uint8_t handler, uint16_t offset) {
    const uint8_t* code = call Code.bytes(handler);
    uint16_t length = call Code.length(handler);
    MateInstructionInfo info;
    uint8_t left = INSTRUCTIONS_PER_STEP;
    #ifdef MATE_HANDLERS_SHARE_A_LOCK
    mateAddToSet(usesSets[handler], PROGRAM_LOCK);
#endif
    // A whole program has data among its code, and names no locks.
    length = MATE_WHOLE_PROGRAM ? 0 : length;
    for (; offset < length && left-- != 0; offset += info.width) {
      int16_t own = call CodeLocks.lockNum[code[offset]](code[offset], handler, offset);
      if (own >= 0 && own < MATE_LOCK_COUNT) {
        mateAddToSet(usesSets[handler], own);
      }
      call Instructions.describe(code, offset, &info);
      while (info.lockCount != 0) {
        mateAddToSet(usesSets[handler], info.locks[--info.lockCount]);
      }
    }
    return offset < length ? offset : 0;
  }

  command void Analysis.analyzeVars(MateHandlerID handler) {
    uint16_t offset = 0;
    while ((offset = call Steps.analyzeFrom(handler, offset)) != 0) {
    }
  }

  command void Analysis.analyzeCalls(MateHandlerID handler) {}

  // The first member from `lock` on, or MATE_LOCK_COUNT. Most sets are sparse, so it skips bytes.
  uint8_t nextMember(const uint8_t* set, uint8_t lock) {
    while (lock < MATE_LOCK_COUNT) {
      uint8_t rest = set[lock >> 3] >> (lock & 7);
      if (rest != 0) {
        for (; !(rest & 1); rest >>= 1) {
          lock++;
        }
        return lock;
      }
      lock = (lock | 7) + 1;
    }
    return MATE_LOCK_COUNT;
  }

#define FOR_EACH_LOCK(lock, set) \
  for (lock = 0; (lock = nextMember(set, lock)) < MATE_LOCK_COUNT; lock++)

  command bool ContextLocks.isRunnable(MateContext* context) {
    uint8_t lock;
    FOR_EACH_LOCK(lock, context->acquireSet) {
      if (call Locks.isLocked(lock) && !call Locks.isHeldBy(lock, context)) {
        return FALSE;
      }
    }
    return TRUE;
  }

  command result_t ContextLocks.obtainLocks(MateContext* caller, MateContext* obtainer) {
    uint8_t lock;
    FOR_EACH_LOCK(lock, obtainer->acquireSet) {
      call Locks.lock(obtainer, lock);
    }
    memset(obtainer->acquireSet, 0, MATE_LOCK_BYTES);
    return SUCCESS;
  }

  command result_t ContextLocks.releaseLocks(MateContext* caller, MateContext* releaser) {
    uint8_t lock;
    FOR_EACH_LOCK(lock, releaser->releaseSet) {
      if (call Locks.isHeldBy(lock, releaser)) {
        call Locks.unlock(releaser, lock);
      }
    }
    memset(releaser->releaseSet, 0, MATE_LOCK_BYTES);
    return SUCCESS;
  }

  command result_t ContextLocks.releaseAllLocks(MateContext* caller, MateContext* releaser) {
    memcpy(releaser->releaseSet, releaser->heldSet, MATE_LOCK_BYTES);
    return call ContextLocks.releaseLocks(caller, releaser);
  }

  void leaveQueue(MateContext* context) {
    if (context->queue != NULL) {
      call Queue.remove(context, context->queue, context);
    }
  }

  command bool Synch.resumeContext(MateContext* caller, MateContext* context) {
    leaveQueue(context);
    if (!call ContextLocks.isRunnable(context)) {
      context->state = MATE_STATE_WAITING;
      call Queue.enqueue(caller, &waiting, context);
      return FALSE;
    }
    call ContextLocks.obtainLocks(caller, context);
    call Scheduler.submit(context);
    return TRUE;
  }

  command void Synch.yieldContext(MateContext* context) {
    MateContext* waiter = waiting.queue.next;
    call ContextLocks.releaseLocks(context, context);
    while (waiter != NULL) {
      MateContext* next = waiter->link.next;
      if (call ContextLocks.isRunnable(waiter)) {
        call Synch.resumeContext(context, waiter);
      }
      waiter = next;
    }
  }

  void rewind(MateContext* context) {
    leaveQueue(context);
    context->state = MATE_STATE_HALT;
    context->pc = 0;
    context->opStack.sp = 0;
    context->currentHandler = context->rootHandler;
    memcpy(context->releaseSet, context->heldSet, MATE_LOCK_BYTES);
    memcpy(context->acquireSet, usesSets[context->rootHandler], MATE_LOCK_BYTES);
    call Synch.yieldContext(context);
  }

  command void Synch.initializeContext(MateContext* context) {
    known[context->which] = context;
    rewind(context);
  }

  task void signalHalted() {
    uint8_t id;
    for (id = 0; id < MATE_CONTEXT_NUM; id++) {
      if (mateInSet(haltedSet, id)) {
        mateRemoveFromSet(haltedSet, id);
        signal ContextStatus.halted[id]();
      }
    }
  }

  command void Synch.haltContext(MateContext* context) {
    rewind(context);
    mateAddToSet(haltedSet, context->which);
    post signalHalted();
  }

  command void Synch.reset() {
    uint8_t id;
    call Queue.init(&waiting);
    for (id = 0; id < MATE_CONTEXT_NUM; id++) {
      if (known[id] != NULL) {
        rewind(known[id]);
      }
    }
    call Locks.reset();
  }

  default command int16_t CodeLocks.lockNum[uint8_t opcode](uint8_t instr, uint8_t handlerId,
                                                            uint8_t pc) {
    return -1;
  }

  default event void ContextStatus.halted[uint8_t contextID]() {}
}
