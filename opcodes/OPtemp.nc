#include "Mate.h"

configuration OPtemp {
  provides interface MateBytecode;
}
implementation {
  components MSensorFunctionsC;
  MateBytecode = MSensorFunctionsC.Sample[MATE_TYPE_MSBTEMP];
}
