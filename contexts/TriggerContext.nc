#include "Mate.h"

configuration TriggerContext {
  provides {
    interface MateBytecode as Trigger;
    interface MateBytecode as TriggerBuffer;
  }
}
implementation {
  components MTriggerContextP as P, MContextsC, MContextSynchProxy, MArgumentsC, MStacksProxy,
      MQueueProxy, MateEngine;

  Trigger = P.Trigger;
  TriggerBuffer = P.TriggerBuffer;
  P.Event -> MContextsC.Event[MATE_CONTEXT_TRIGGER];
  P.Status -> MContextSynchProxy.ContextStatus[MATE_CONTEXT_TRIGGER];
  P.Synch -> MContextSynchProxy;
  P.Arguments -> MArgumentsC;
  P.Stacks -> MStacksProxy;
  P.Queue -> MQueueProxy;
  P.Error -> MateEngine;
  P.EngineStatus -> MateEngine;
}
