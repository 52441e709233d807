#include "Mate.h"
#include "MateMdaFunctions.h"

/** The board does one thing at a time, so a caller keeps its arguments on its stack until its turn. */
module MMdaFunctionsP {
  provides interface MateBytecode as Function[uint8_t which];
  uses {
    interface MateMda as Mda;
    interface MateEvent as PinEvent;
    interface MateArguments as Arguments;
    interface MateStacks as Stacks;
    interface MateQueue as Queue;
    interface MateContextSynch as Synch;
    interface MateError as Error;
    interface MateEngineStatus as EngineStatus;
  }
}
implementation {
  enum { SUPPLIES = 3, ALL_PINS = 8, FIRST_INPUTS = 0x3F, FIRST_HIGH = 0xC0 };
  enum { STARTED = 0xFF, NOTHING_TO_DO = 0xFE };

  MateQueue waiting;
  MateQueue served;
  uint8_t wanted[MATE_CONTEXT_NUM];
  uint8_t inputs = FIRST_INPUTS;
  uint8_t high = FIRST_HIGH;
  bool busy;
  bool watching;

  uint8_t outcome(error_t result) { return result == SUCCESS ? STARTED : MATE_ERROR_SENSOR_FAIL; }

  // Returns STARTED, NOTHING_TO_DO, or the cause of an error.
  uint8_t usePin(uint8_t function, uint16_t pin, bool on) {
    uint8_t bit = 1 << (pin & 7);
    if (pin >= (function == MDA_WRITE_PIN ? ALL_PINS : MATE_INPUT_PIN_COUNT)) {
      return MATE_ERROR_INDEX_OUT_OF_BOUNDS;
    }
    if (function == MDA_DIRECT_PIN) {
      inputs = on ? inputs | bit : inputs & ~bit;
      high &= ~bit;
    } else if (((inputs & bit) != 0) != (function == MDA_READ_PIN)) {
      return MATE_ERROR_INVALID_SENSOR;
    } else if (function == MDA_READ_PIN) {
      return outcome(call Mda.readPin(pin));
    } else if (((high & bit) != 0) == on) {
      return NOTHING_TO_DO;
    } else {
      high ^= bit;
    }
    return outcome(call Mda.setPins(inputs, high));
  }

  uint8_t start(MateContext* context) {
    uint8_t function = wanted[context->which];
    int16_t first;
    int16_t second = 0;
    if ((function >= MDA_EXCITE && !call Arguments.integer(context, &second)) ||
        !call Arguments.integer(context, &first)) {
      return MATE_ERROR_TYPE_CHECK;
    }
    switch (function) {
      case MDA_SAMPLE:
        return outcome((uint16_t)first < MATE_INPUT_ADC_COUNT ? call Mda.sample(first) : FAIL);
      case MDA_EXCITE:
        return outcome((uint16_t)first < SUPPLIES ? call Mda.excite(first, second != 0) : FAIL);
      default:
        return usePin(function, first, second != 0);
    }
  }

  void serve() {
    while (!busy && !call Queue.empty(&waiting)) {
      MateContext* context = call Queue.dequeue(NULL, &waiting);
      uint8_t result = start(context);
      if (result == STARTED) {
        busy = TRUE;
        call Queue.enqueue(context, &served, context);
      } else if (result == NOTHING_TO_DO) {
        call Synch.resumeContext(context, context);
      } else {
        call Error.error(context, result);
      }
    }
  }

  command result_t Function.execute[uint8_t which](uint8_t instr, MateContext* context) {
    int16_t on;
    if (which == MDA_WATCH) {
      watching = call Arguments.integer(context, &on) && on != 0;
      return SUCCESS;
    }
    wanted[context->which] = which;
    context->state = MATE_STATE_BLOCKED;
    call Queue.enqueue(context, &waiting, context);
    call Synch.yieldContext(context);
    serve();
    return SUCCESS;
  }

  event void Mda.done(uint16_t value) {
    busy = FALSE;
    if (!call Queue.empty(&served)) {
      MateContext* context = call Queue.dequeue(NULL, &served);
      if (wanted[context->which] < MDA_EXCITE) {
        call Stacks.pushValue(context, value);
      }
      call Synch.resumeContext(context, context);
    }
    serve();
  }

  event void Mda.pinChanged(uint8_t pin) {
    if (watching && (inputs >> pin & 1)) {
      call PinEvent.fire();
    }
  }

  event void EngineStatus.rebooted() { watching = FALSE; }

  command uint8_t Function.byteLength[uint8_t which]() { return 1; }

  default command bool PinEvent.fire() { return FALSE; }
}
