#include "Mate.h"

configuration RebootContext {
}
implementation {
  components MRebootContextP, MContextsC, MateEngine;

  MRebootContextP.Event -> MContextsC.Event[MATE_CONTEXT_REBOOT];
  MRebootContextP.EngineStatus -> MateEngine;
}
