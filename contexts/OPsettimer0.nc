#include "Mate.h"

configuration OPsettimer0 {
  provides interface MateBytecode;
}
implementation {
  components MTimerContextsC;
  MateBytecode = MTimerContextsC.SetTimer[MATE_CONTEXT_TIMER0];
}
