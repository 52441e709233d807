#include "TmlStep.h"

/**
 * Runs one handler at a time, in one of three contexts. When a function blocks that context, the
 * handler becomes a continuation and another context carries on. Any other context of the VM only
 * schedules the token of its name.
 */
module MTmlP {
  provides interface MateInterpreter as Interpreter;
  uses {
    interface MateCapsuleStore as Store;
    interface MateEvent as Event[uint8_t id];
    interface MateInstructions as Instructions;
    interface MateStacks as Stacks;
    interface MateError as Error;
    interface MateEngineStatus as EngineStatus;
    interface Timer<TMilli> as Alarm;
    interface TmlPort as Radio;
    interface TmlPort as Host;
  }
}
implementation {
  enum { WORKERS = MATE_CONTEXT_TOKENS3 - MATE_CONTEXT_TOKENS + 1 };

  MateContext* owner;
  bool calling;
  uint8_t blockedFor[WORKERS];

  void wake() {
    uint8_t worker = 0;
    while (owner == NULL && worker < WORKERS && !call Event.fire[MATE_CONTEXT_TOKENS + worker]()) {
      worker++;
    }
  }

  command void Interpreter.reset() {
    MateRecord* record = call Store.live(0);
    owner = NULL;
    calling = FALSE;
    tmlMachine.top = 0;
    memset(blockedFor, 0, sizeof blockedFor);
    memset(&tml, 0, sizeof tml);
    tml.queue.first = tml.queue.end = (TmlRecord*)tml.queueWords;
    tml.queue.limit = tml.queueWords + TOKEN_QUEUE / 2;
    call Radio.reset();
    call Host.reset();
    if (record != NULL) {
      TmlName startup = {0, TML_STARTUP};
      tml.image = (uint8_t*)record->code;
      tml.length = record->header.dataSize;
      tml.tag = mateSealOf(record)->tag;
      tml.store.first = tml.store.end = (TmlRecord*)(tml.storeWords + ((TmlHeader*)tml.image)->sharedWords);
      tml.store.limit = tml.storeWords + TOKEN_STORE / 2;
      tmlAppend(&tml.queue, TML_READY, startup, 0);
    }
  }

  command bool Interpreter.continues() { return FALSE; }

  void reportFault(MateContext* context) {
    tml.image = NULL;
    context->currentHandler = MATE_CONTEXT_TOKENS;
    context->pc = tmlMachine.pc;
    call Error.error(context, tml.fault);
  }

  // Only after the engine has run a function is it known whether that blocks.
  task void suspendIfBlocked() {
    if (tml.image != NULL && calling && owner->state == MATE_STATE_BLOCKED) {
      blockedFor[owner->which - MATE_CONTEXT_TOKENS] = tmlSuspend().sub;
      if (tml.fault != TML_NO_FAULT) {
        reportFault(owner);
      }
      owner = NULL;
      calling = FALSE;
      wake();
    }
  }

  void beginCall(MateContext* context) {
    MateInstructionInfo info;
    uint16_t* arguments;
    uint8_t i;
    call Instructions.describe(tml.image, tmlMachine.pc - 1, &info);
    if (info.width == 0) {
      tmlFail(MATE_ERROR_INVALID_INSTRUCTION);
    }
    arguments = tmlPopWords(info.pops);
    for (i = 0; i < info.pops && tml.fault == TML_NO_FAULT; i++) {
      call Stacks.pushValue(context, arguments[i]);
    }
    calling = TRUE;
    post suspendIfBlocked();
  }

  int16_t takeResult(MateContext* context) {
    MateStackVariable* result = context->opStack.sp == 0 ? NULL : call Stacks.popOperand(context);
    context->opStack.sp = 0;
    return result != NULL && mateIsValue(result->type) ? result->value.var : 0;
  }

  // Says whether there was a message.
  bool dispatch() {
    TmlRecord* message = tmlNextMessage();
    if (message != NULL) {
      tmlDispatch(message);
    } else if ((message = tmlEarliest()) != NULL) {
      call Alarm.startOneShot(tmlTicksLeft(message));
      return FALSE;
    }
    return message != NULL;
  }

  int16_t work(MateContext* context, MateSlice* slice) {
    while (slice->budget > 0 && tml.fault == TML_NO_FAULT) {
      uint8_t cost = TML_SLOW;
      if (tmlMachine.top == 0 && !dispatch()) {
        return MATE_RUN_HALTED;
      } else if (owner == NULL) {
        owner = context;
      } else if ((cost = tmlStep()) == TML_FUNCTION) {
        beginCall(context);
        context->pc = tmlMachine.pc - 1;
        return tml.image[context->pc];
      }
      owner = tmlMachine.top == 0 ? NULL : owner;
      slice->budget -= cost;
    }
    return MATE_RUN_PAUSED;
  }

  void scheduleEvent(uint8_t context) {
    TmlName name = {0, ((TmlHeader*)tml.image)->tokenOfContext[context]};
    if (name.token != 0 && tmlAdmits(0)) {
      tmlAppend(&tml.queue, TML_READY, name, 0);
      wake();
    }
  }

  command int16_t Interpreter.run(MateContext* context, MateSlice* slice) {
    uint8_t worker = context->which - MATE_CONTEXT_TOKENS;
    int16_t outcome = MATE_RUN_HALTED;
    if (tml.image == NULL) {
      return outcome;
    }
    if (worker >= WORKERS) {
      scheduleEvent(context->which);
      return outcome;
    }
    tml.fault = TML_NO_FAULT;
    tmlMachine.now = call Alarm.getNow();
    context->pc = 0;
    context->currentHandler = MATE_CONTEXT_TOKENS;
    if (blockedFor[worker] != 0) {
      tmlQueueResult(blockedFor[worker], takeResult(context), TML_PROMPTLY);
      blockedFor[worker] = 0;
    } else if (owner == context && calling) {
      tmlMachine.result = takeResult(context);
      calling = FALSE;
    }
    if (owner == NULL || owner == context) {
      outcome = work(context, slice);
    }
    if (tml.fault != TML_NO_FAULT) {
      reportFault(context);
      return MATE_RUN_PAUSED;
    }
    call Radio.look();
    call Host.look();
    return outcome;
  }

  event void EngineStatus.rebooted() { wake(); }
  event void Alarm.fired() { wake(); }
  event void Radio.queued() { wake(); }
  event void Host.queued() {}
  event void Store.changing() { tml.image = NULL; }
  event void Store.installed(uint8_t capsule) {}
  event void Store.changed() {}
}
