#include "Mate.h"

configuration OPaccelY {
  provides interface MateBytecode;
}
implementation {
  components MSensorFunctionsC;
  MateBytecode = MSensorFunctionsC.Sample[MATE_TYPE_MSBACCELY];
}
