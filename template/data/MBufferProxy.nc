#include "Mate.h"

configuration MBufferProxy {
  provides interface MateBuffer;
}
implementation {
  components MBuffer, MBufferTypeP, MTypeManagerProxy, MErrorProxy;

  MateBuffer = MBuffer;
  MBuffer.Error -> MErrorProxy;
  MTypeManagerProxy.TypeImpl[MATE_TYPE_BUFFER] -> MBufferTypeP;
}
