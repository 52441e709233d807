#include "MateMdaFunctions.h"

configuration OPsetpindirection {
  provides interface MateBytecode;
}
implementation {
  components MMdaFunctionsC;
  MateBytecode = MMdaFunctionsC.Function[MDA_DIRECT_PIN];
}
