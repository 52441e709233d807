#include "Mate.h"

configuration OPvoltage {
  provides interface MateBytecode;
}
implementation {
  components MSensorFunctionsC;
  MateBytecode = MSensorFunctionsC.Sample[MATE_TYPE_VOLTAGE];
}
