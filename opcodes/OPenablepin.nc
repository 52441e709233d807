#include "MateMdaFunctions.h"

configuration OPenablepin {
  provides interface MateBytecode;
}
implementation {
  components MMdaFunctionsC;
  MateBytecode = MMdaFunctionsC.Function[MDA_WATCH];
}
