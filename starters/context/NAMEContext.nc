#include "Mate.h"

configuration @name@Context {
}
implementation {
  components @name@ContextM, MContextsC, MateEngine, new TimerMilliC();

  @name@ContextM.Event -> MContextsC.Event[MATE_CONTEXT_@NAME@];
  @name@ContextM.EngineStatus -> MateEngine;
  @name@ContextM.Timer -> TimerMilliC;
}
