#include "Mate.h"

configuration PinContext {
}
implementation {
  components MMdaFunctionsC, MContextsC;
  MMdaFunctionsC.PinEvent -> MContextsC.Event[MATE_CONTEXT_PIN];
}
