#include "SchemeFunctions.h"
#include "SchemeLoop.h"
#include "SchemeOperations.h"

/**
 * Runs one handler at a time, since all share one lock. The true pc is the machine's; a context's
 * pc only says whether it has begun, and which place an error would be laid to.
 */
module MSchemeP {
  provides interface MateInterpreter as Interpreter;
  uses {
    interface MateInstructions as Instructions;
    interface MateStacks as Stacks;
    interface MateError as Error;
  }
}
implementation {
  enum { STEP_COST = 2, OPERATION_COST = 10, NO_CALL = 0xFF };

  // The arguments of a function stay on the stack until it is done.
  uint8_t arguments;

  command void Interpreter.reset() {
    if (scheme.base != NULL && !scheme.continues) {
      scheme.heap = scheme.globals;
      memset(scheme.globals, 0, 2 * scheme.globalCount);
    }
  }

  command bool Interpreter.continues() { return scheme.continues; }

  bool begin(uint8_t context) {
    if (scheme.base == NULL || scheme.stranded) {
      return FALSE;
    }
    arguments = NO_CALL;
    memset(scheme.bottom - SCHEME_GUARD_SLOTS, 0, 2 * (SCHEME_GUARD_SLOTS + 1));
    scheme.frame = scheme.bottom;
    scheme.top = scheme.bottom + 1;
    scheme.pc = 1;
    if (context == MATE_CONTEXT_ONCE) {
      scheme.pc = *schemeAt(SCHEME_ENTRY_AT);
    } else if (scheme.globals[context] == SCHEME_NIL) {
      return FALSE;
    } else {
      *scheme.top++ = scheme.globals[context];
      schemeInvoke(0, TRUE);
    }
    return TRUE;
  }

  // A function of Mate takes integers from the context's stack. One of Scheme looks at ours instead.
  void beginCall(MateContext* context) {
    MateInstructionInfo info;
    SchemeSlot* slot;
    call Instructions.describe(scheme.base, scheme.pc - 1, &info);
    if (info.width == 0 || scheme.frame + info.pops >= scheme.top) {
      schemeFail(MATE_ERROR_INVALID_INSTRUCTION);
      return;
    }
    arguments = info.pops;
    schemeResult = info.pushes != 0 ? SCHEME_RETURN : SCHEME_UNSPECIFIED;
    for (slot = scheme.top - arguments; slot < scheme.top; slot++) {
      call Stacks.pushValue(context, schemeIsInteger(*slot) ? schemeToInteger(*slot) : 0);
    }
  }

  void finishCall(MateContext* context) {
    if (schemeResult == SCHEME_RETURN) {
      MateStackVariable* result = call Stacks.popOperand(context);
      schemeResult = mateIsValue(result->type) ? schemeFromInteger(result->value.var) : schemeFail(MATE_ERROR_TYPE_CHECK);
    }
    context->opStack.sp = 0;
    scheme.top -= arguments;
    *scheme.top++ = schemeResult;
    arguments = NO_CALL;
  }

  void raiseError(MateContext* context) {
    uint8_t number = schemeToInteger(scheme.top[-1]);
    if (!schemeFailed()) {
      context->currentHandler |= MATE_RAISED;
      context->pc = schemeBlamed();
      call Error.error(context, number);
      schemeFail(MATE_ERROR_TRIGGERED);
    }
  }

  command int16_t Interpreter.run(MateContext* context, MateSlice* slice) {
    scheme.fault = SCHEME_NO_FAULT;
    if (context->pc == 0 && !begin(context->which)) {
      return MATE_RUN_HALTED;
    }
    if (arguments != NO_CALL) {
      finishCall(context);
    }
    while (!schemeFailed() && slice->budget > 0) {
      uint8_t allowed = scheme.steps = slice->budget / 2 < 253 ? slice->budget / 2 + 2 : 255;
      int16_t outcome = schemeLoop();
      scheme.work += STEP_COST * (allowed - scheme.steps);
      if (outcome == SCHEME_FINISHED) {
        return MATE_RUN_HALTED;
      } else if (outcome >= MATE_FIRST_FUNCTION) {
        beginCall(context);
        if (!schemeFailed()) {
          context->pc = schemeBlamed() - 1;
          return outcome;
        }
      } else if (outcome == OP_RAISE) {
        raiseError(context);
      } else if (outcome >= 0) {
        scheme.work += OPERATION_COST;
        schemePerform(outcome);
      } else if (scheme.steps != 0 && !schemeFailed()) {
        schemeReserve(0);
      }
      slice->budget -= scheme.work < 30000 ? scheme.work : 30000;
      scheme.work = 0;
    }
    context->pc = 1;
    if (schemeFailed()) {
      context->pc = schemeBlamed();
      call Error.error(context, scheme.fault);
    }
    return MATE_RUN_PAUSED;
  }
}
