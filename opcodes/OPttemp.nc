#include "Mate.h"

configuration OPttemp {
  provides interface MateBytecode;
}
implementation {
  components MSensorFunctionsC;
  MateBytecode = MSensorFunctionsC.Sample[MATE_TYPE_TTEMP];
}
