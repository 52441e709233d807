#include "Mate.h"

configuration Timer0Context {
  provides interface Timer<TMilli>;
}
implementation {
  components MTimerContextsC, new TimerMilliC();

  Timer = TimerMilliC;
  MTimerContextsC.Timer[MATE_CONTEXT_TIMER0] -> TimerMilliC;
}
