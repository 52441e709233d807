#include "Mate.h"

configuration OPlight {
  provides interface MateBytecode;
}
implementation {
  components MSensorFunctionsC;
  MateBytecode = MSensorFunctionsC.Sample[MATE_TYPE_MSBPHOTO];
}
