#include "Mate.h"

configuration InterceptContext {
}
implementation {
  components MSchemeTreeC, MSchemeMailboxesC, MContextsC;

  MSchemeMailboxesC.Intercept -> MContextsC.Event[MATE_CONTEXT_INTERCEPT];
}
