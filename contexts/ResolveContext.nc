#include "Mate.h"

configuration ResolveContext {
}
implementation {
  components MRoundsC, MContextsC;
  MRoundsC.Resolve -> MContextsC.Event[MATE_CONTEXT_RESOLVE];
}
