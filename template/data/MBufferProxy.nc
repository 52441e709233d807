#include "Mate.h"

configuration MBufferProxy {
  provides interface MateBuffer;
}
implementation {
  components MBuffer, MBufferTypeP, MTypeManagerProxy, MErrorProxy, MateEngine;

  MateBuffer = MBuffer;
  MBuffer.Error -> MErrorProxy;
  MBuffer.Work -> MateEngine;
  MTypeManagerProxy.TypeImpl[MATE_TYPE_BUFFER] -> MBufferTypeP;
}
