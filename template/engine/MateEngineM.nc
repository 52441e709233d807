#include "Mate.h"

/** Gives each ready context a time slice in turn, one slice to a task. */
module MateEngineM {
  provides {
    interface StdControl;
    interface MateError as Error;
    interface MateEngineStatus as EngineStatus;
    interface MateScheduler as Scheduler;
    interface MateWork as Work;
    interface MateBytecode as Functions[uint8_t functionID];
  }
  uses {
    interface Boot;
    interface MateEngineControl as EngineControl;
    interface MateBytecode as Bytecode[uint8_t bytecode];
    interface MateBytecode as FunctionImpls[uint8_t fnID];
    interface StdControl as SubControl;
    interface MateInterpreter as Interpreter;
    interface MateCode as Code;
    interface MateContextSynch as Synch;
    interface MateQueue as Queue;
    interface MateErrorState as ErrorState;
  }
}
implementation {
  enum {
    SLICE_BUDGET = 500,
    CALL_COST = 24,
  };

  // The reasons for which no handler runs.
  enum { HALTED = 1, REBOOTING = 2, FAILED = 4 };

  MateQueue ready;
  MateSlice current;
  uint8_t stopped;

  command void Work.spend(uint16_t units) { current.budget -= units; }

  void runContext(MateContext* context, MateSlice* slice) {
    slice->code = call Code.bytes(context->currentHandler);
    slice->length = call Code.length(context->currentHandler);
    if (slice->length == 0) {
      call Synch.haltContext(context);
      return;
    }
    do {
      int16_t outcome;
      if (context->pc >= slice->length) {
        call Error.error(context, MATE_ERROR_INSTRUCTION_RUNOFF);
        return;
      }
      outcome = call Interpreter.run(context, slice);
      if (outcome >= 0) {
        uint8_t opcode = outcome;
        context->pc += opcode >= MATE_FIRST_FUNCTION ? 1 : call Bytecode.byteLength[opcode]();
        call Bytecode.execute[opcode](opcode, context);
        slice->budget -= CALL_COST;
      } else if (outcome == MATE_RUN_HALTED) {
        call Synch.haltContext(context);
      }
    } while (slice->budget > 0 && context->state == MATE_STATE_RUN && !stopped);
  }

  task void runSlice() {
    MateContext* context;
    if (stopped || call Queue.empty(&ready)) {
      return;
    }
    context = call Queue.dequeue(NULL, &ready);
    context->state = MATE_STATE_RUN;
    current.budget = SLICE_BUDGET;
    runContext(context, &current);
    mateProbeWork(SLICE_BUDGET - current.budget);
    if (context->state == MATE_STATE_RUN) {
      call Scheduler.submit(context);
    } else if (!call Queue.empty(&ready)) {
      post runSlice();
    }
  }

  command result_t Scheduler.submit(MateContext* context) {
    context->state = MATE_STATE_READY;
    post runSlice();
    return call Queue.enqueue(context, &ready, context);
  }

  task void finishReboot() {
    // New code that arrived meanwhile has halted the VM again, and brings its own reboot.
    if (stopped & HALTED) {
      return;
    }
    call Synch.reset();
    call Interpreter.reset();
    if (!call Interpreter.continues() || call ErrorState.hasFailed()) {
      call ErrorState.leave();
    }
    stopped = 0;
    signal EngineStatus.rebooted();
  }

  void reboot() {
    stopped = REBOOTING;
    post finishReboot();
  }

  void resume() {
    stopped &= ~HALTED;
    if (stopped & REBOOTING) {
      post finishReboot();
    }
    post runSlice();
  }

  event void Boot.booted() {
    reboot();
    call SubControl.start();
  }

  command error_t StdControl.start() {
    resume();
    return call SubControl.start();
  }

  command error_t StdControl.stop() {
    stopped |= HALTED;
    return call SubControl.stop();
  }

  event void EngineControl.reboot() { reboot(); }

  event void EngineControl.halt() { stopped |= HALTED; }

  event void EngineControl.resume() { resume(); }

  command result_t Error.error(MateContext* context, uint8_t cause) {
    if (!(stopped & (FAILED | REBOOTING))) {
      stopped |= FAILED;
      call ErrorState.enter(context, cause);
    }
    if (context != NULL) {
      context->state = MATE_STATE_HALT;
    }
    return SUCCESS;
  }

  command result_t Functions.execute[uint8_t id](uint8_t instr, MateContext* context) {
    return call FunctionImpls.execute[id](instr, context);
  }

  command uint8_t Functions.byteLength[uint8_t id]() { return 1; }

  default command result_t Bytecode.execute[uint8_t opcode](uint8_t instr, MateContext* context) {
    return call Error.error(context, MATE_ERROR_INVALID_INSTRUCTION);
  }

  default command result_t FunctionImpls.execute[uint8_t id](uint8_t instr, MateContext* context) {
    return call Error.error(context, MATE_ERROR_INVALID_INSTRUCTION);
  }

  default command uint8_t Bytecode.byteLength[uint8_t opcode]() { return 1; }
  default command error_t SubControl.start() { return SUCCESS; }
  default command error_t SubControl.stop() { return SUCCESS; }
  default event void EngineStatus.rebooted() {}
}
