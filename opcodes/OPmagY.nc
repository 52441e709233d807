#include "Mate.h"

configuration OPmagY {
  provides interface MateBytecode;
}
implementation {
  components MSensorFunctionsC;
  MateBytecode = MSensorFunctionsC.Sample[MATE_TYPE_MSBMAGY];
}
