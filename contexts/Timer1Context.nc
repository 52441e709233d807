#include "Mate.h"

configuration Timer1Context {
  provides interface Timer<TMilli>;
}
implementation {
  components MTimerContextsC, new TimerMilliC();

  Timer = TimerMilliC;
  MTimerContextsC.Timer[MATE_CONTEXT_TIMER1] -> TimerMilliC;
}
