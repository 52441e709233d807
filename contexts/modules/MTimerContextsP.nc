#include "Mate.h"

module MTimerContextsP {
  provides interface MateBytecode as SetTimer[uint8_t id];
  uses {
    interface Timer<TMilli>[uint8_t id];
    interface MateEvent as Event[uint8_t id];
    interface MateArguments as Arguments;
    interface MateError as Error;
    interface MateInterpreter as Interpreter;
    interface MateEngineStatus as EngineStatus;
  }
}
implementation {
  command result_t SetTimer.execute[uint8_t id](uint8_t instr, MateContext* context) {
    int16_t tenths;
    if (!call Arguments.integer(context, &tenths)) {
      return FAIL;
    }
    if (tenths < 0) {
      return call Error.error(context, MATE_ERROR_INDEX_OUT_OF_BOUNDS);
    }
    if (tenths == 0) {
      call Timer.stop[id]();
    } else {
      // A tenth of a second is 102.4 ticks.
      call Timer.startPeriodic[id]((uint32_t)tenths * 102 + (uint16_t)((uint16_t)tenths * 2) / 5);
    }
    return SUCCESS;
  }

  event void Timer.fired[uint8_t id]() { call Event.fire[id](); }

  event void EngineStatus.rebooted() {
    uint8_t id;
    for (id = 0; id < MATE_CONTEXT_NUM && !call Interpreter.continues(); id++) {
      call Timer.stop[id]();
    }
  }

  command uint8_t SetTimer.byteLength[uint8_t id]() { return 1; }

  default command void Timer.startPeriodic[uint8_t id](uint32_t ticks) {}
  default command void Timer.stop[uint8_t id]() {}
}
