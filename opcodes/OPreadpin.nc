#include "MateMdaFunctions.h"

configuration OPreadpin {
  provides interface MateBytecode;
}
implementation {
  components MMdaFunctionsC;
  MateBytecode = MMdaFunctionsC.Function[MDA_READ_PIN];
}
