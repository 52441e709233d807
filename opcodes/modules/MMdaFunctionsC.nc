#include "MateMdaFunctions.h"

configuration MMdaFunctionsC {
  provides interface MateBytecode as Function[uint8_t which];
  uses interface MateEvent as PinEvent;
}
implementation {
  components MMdaFunctionsP as P, MateMdaC, MArgumentsC, MStacksProxy, MQueueProxy,
      MContextSynchProxy, MateEngine;

  Function = P;
  PinEvent = P;
  P.Mda -> MateMdaC;
  P.Arguments -> MArgumentsC;
  P.Stacks -> MStacksProxy;
  P.Queue -> MQueueProxy;
  P.Synch -> MContextSynchProxy;
  P.Error -> MateEngine;
  P.EngineStatus -> MateEngine;
}
