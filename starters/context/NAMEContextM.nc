#include "Mate.h"

/** Runs the handler @key@ every two seconds. Put your own event in the timer's place. */
module @name@ContextM {
  uses {
    interface MateEvent as Event;
    interface MateEngineStatus as EngineStatus;
    interface Timer<TMilli>;
  }
}
implementation {
  event void EngineStatus.rebooted() { call Timer.startPeriodic(2 * 1024); }

  // An event that comes while the handler is still running is dropped.
  event void Timer.fired() { call Event.fire(); }
}
