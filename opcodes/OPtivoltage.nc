#include "Mate.h"

configuration OPtivoltage {
  provides interface MateBytecode;
}
implementation {
  components MSensorFunctionsC;
  MateBytecode = MSensorFunctionsC.Sample[MATE_TYPE_TIVOLTAGE];
}
