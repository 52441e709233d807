#include "Mate.h"

configuration OPthum {
  provides interface MateBytecode;
}
implementation {
  components MSensorFunctionsC;
  MateBytecode = MSensorFunctionsC.Sample[MATE_TYPE_THUM];
}
