#include "Mate.h"

configuration BroadcastContext {
  provides {
    interface MateBytecode as Broadcast;
    interface MateBytecode as BroadcastBuffer;
  }
}
implementation {
  components MBroadcastContextP as P, MContextsC, MInboxC, MSendFunctionsC, new MRadioSenderC(),
      MTypeManagerProxy, MStacksProxy, MErrorProxy;

  Broadcast = MSendFunctionsC.Send[MATE_SEND_RADIO];
  MSendFunctionsC.Sender[MATE_SEND_RADIO] -> MRadioSenderC;

  BroadcastBuffer = P;
  P.Event -> MContextsC.Event[MATE_CONTEXT_BROADCAST];
  P.Receiver -> MInboxC.Receiver[AM_MATEBCASTMSG];
  P.Type -> MTypeManagerProxy.MateType[MATE_TYPE_BUFFER];
  P.Stacks -> MStacksProxy;
  P.Error -> MErrorProxy;
}
