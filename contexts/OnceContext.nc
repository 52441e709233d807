#include "Mate.h"

configuration OnceContext {
}
implementation {
  components MOnceContextP, MContextsC, MHandlerStoreProxy, MateEngine;

  MOnceContextP.Event -> MContextsC.Event[MATE_CONTEXT_ONCE];
  MOnceContextP.Store -> MHandlerStoreProxy.HandlerStore[MATE_HANDLER_ONCE];
  MOnceContextP.EngineStatus -> MateEngine;
}
