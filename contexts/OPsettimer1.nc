#include "Mate.h"

configuration OPsettimer1 {
  provides interface MateBytecode;
}
implementation {
  components MTimerContextsC;
  MateBytecode = MTimerContextsC.SetTimer[MATE_CONTEXT_TIMER1];
}
