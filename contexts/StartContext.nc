#include "Mate.h"

configuration StartContext {
}
implementation {
  components MRoundsC, MContextsC;
  MRoundsC.Start -> MContextsC.Event[MATE_CONTEXT_START];
}
