#include "Mate.h"

/** Finds the shared resources that a handler's code names: its uses set. */
interface MateAnalysis {
  /** Empties the handler's uses set. */
  command void clearAnalysis(MateHandlerID handler);

  /** Adds the lock of every instruction in the handler, reachable or not. */
  command void analyzeVars(MateHandlerID handler);

  /** Completes the analysis. No stock language lets one handler call another, so it adds none. */
  command void analyzeCalls(MateHandlerID handler);
}
