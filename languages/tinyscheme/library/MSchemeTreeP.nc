#include "SchemeFunctions.h"

/** What a program can learn of the collection tree, and change in it. */
module MSchemeTreeP {
  provides {
    interface MateBytecode as Parent;
    interface MateBytecode as Depth;
    interface MateBytecode as SetUpdate;
    interface MateBytecode as SetForwarding;
  }
  uses {
    interface MateTree as Tree;
    interface MateIntercept as Intercept;
    interface SchemeMailbox as Mailbox;
    interface MateEngineStatus as EngineStatus;
    interface MateInterpreter as Interpreter;
    interface MateError as Error;
    interface Timer<TMilli>;
  }
}
implementation {
  bool holdsBack;

  command result_t Parent.execute(uint8_t instr, MateContext* context) {
    call Tree.start();
    return SCHEME_GIVE(context, schemeFromInteger(TOS_NODE_ID == 0 ? MATE_UART_ADDRESS : call Tree.parent()));
  }

  command result_t Depth.execute(uint8_t instr, MateContext* context) {
    call Tree.start();
    return SCHEME_GIVE(context, schemeSmall(call Tree.depth()));
  }

  command result_t SetUpdate.execute(uint8_t instr, MateContext* context) {
    int16_t seconds = schemeToInteger(scheme.top[-1]);
    call Tree.start();
    call Timer.stop();
    if (seconds > 0) {
      call Timer.startPeriodic((uint32_t)seconds * 1024);
    }
    return SCHEME_GIVE(context, SCHEME_UNSPECIFIED);
  }

  command result_t SetForwarding.execute(uint8_t instr, MateContext* context) {
    holdsBack = !schemeIsTrue(scheme.top[-1]);
    return SCHEME_GIVE(context, SCHEME_UNSPECIFIED);
  }

  // A string that goes no further would be lost if the handler were busy, so the child tries again.
  event uint8_t Intercept.arriving(void* payload, uint8_t length) {
    uint8_t* type = payload;
    bool taken;
    if (*type != AM_MATEROUTEDSTRINGMSG) {
      return MATE_INTERCEPT_PASS;
    }
    taken = call Mailbox.deliver(type + 1, length - 1);
    return !holdsBack ? MATE_INTERCEPT_PASS : taken ? MATE_INTERCEPT_TAKEN : MATE_INTERCEPT_LATER;
  }

  event void EngineStatus.rebooted() {
    if (!call Interpreter.continues()) {
      holdsBack = FALSE;
      call Timer.stop();
    }
  }

  event void Timer.fired() { call Tree.announce(); }
  event void Tree.routeFound() {}
  event void Tree.surveyed() {}

  command uint8_t Parent.byteLength() { return 1; }
  command uint8_t Depth.byteLength() { return 1; }
  command uint8_t SetUpdate.byteLength() { return 1; }
  command uint8_t SetForwarding.byteLength() { return 1; }
}
