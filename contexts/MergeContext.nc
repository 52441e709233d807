#include "Mate.h"

configuration MergeContext {
  provides interface MateBytecode as MergeBuffer;
}
implementation {
  components MMergeContextP as P, MRoundsC, MContextsC, MCollectionC, MInboxC, MHandlerStoreProxy,
      MTypeManagerProxy, MBufferProxy, MStacksProxy, MErrorProxy;

  MergeBuffer = P;
  P.Event -> MContextsC.Event[MATE_CONTEXT_MERGE];
  P.Store -> MHandlerStoreProxy.HandlerStore[MATE_HANDLER_MERGE];
  P.Round -> MRoundsC;
  P.Intercept -> MCollectionC;
  P.BarePackets -> MInboxC.Receiver[AM_MATEPACKETMSG];
  P.Type -> MTypeManagerProxy.MateType[MATE_TYPE_BUFFER];
  P.Stacks -> MStacksProxy;
  P.Error -> MErrorProxy;
}
