#include "Mate.h"

configuration OPtitemp {
  provides interface MateBytecode;
}
implementation {
  components MSensorFunctionsC;
  MateBytecode = MSensorFunctionsC.Sample[MATE_TYPE_TITEMP];
}
