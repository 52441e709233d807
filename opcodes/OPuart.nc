#include "Mate.h"

configuration OPuart {
  provides interface MateBytecode;
}
implementation {
  components MSendFunctionsC, new MSerialSenderC();

  MateBytecode = MSendFunctionsC.Send[MATE_SEND_SERIAL];
  MSendFunctionsC.Sender[MATE_SEND_SERIAL] -> MSerialSenderC;
}
