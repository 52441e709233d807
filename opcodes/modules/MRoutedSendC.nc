#include "Mate.h"

/** send() and send_lqi() differ only in their routing header, which the builder chooses. */
configuration MRoutedSendC {
  provides interface MateBytecode;
}
implementation {
  components MSendFunctionsC, new MRoutedSenderC();

  MateBytecode = MSendFunctionsC.Send[MATE_SEND_ROUTED];
  MSendFunctionsC.Sender[MATE_SEND_ROUTED] -> MRoutedSenderC;
}
