#include "Mate.h"

configuration OPmagX {
  provides interface MateBytecode;
}
implementation {
  components MSensorFunctionsC;
  MateBytecode = MSensorFunctionsC.Sample[MATE_TYPE_MSBMAGX];
}
