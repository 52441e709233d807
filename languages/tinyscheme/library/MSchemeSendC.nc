#include "Mate.h"

configuration MSchemeSendC {
  provides {
    interface MateBytecode as Send;
    interface MateBytecode as SendRouted;
  }
}
implementation {
  components MSchemeSendP as P, new MSerialSenderC(), new MRadioSenderC(), new TimerMilliC(),
      MQueueProxy, MContextSynchProxy, MErrorProxy;

  Send = P.Send;
  SendRouted = P.SendRouted;
  P.Sender[MATE_SEND_SERIAL] -> MSerialSenderC;
  P.Sender[MATE_SEND_RADIO] -> MRadioSenderC;
  P.Queue -> MQueueProxy;
  P.Synch -> MContextSynchProxy;
  P.Error -> MErrorProxy;
  P.Patience -> TimerMilliC;

#if MATE_HAS_ROUTING
  components new MRoutedSenderC();

  P.Sender[MATE_SEND_ROUTED] -> MRoutedSenderC;
#endif
}
