#include "MateMdaFunctions.h"

configuration OPwritepin {
  provides interface MateBytecode;
}
implementation {
  components MMdaFunctionsC;
  MateBytecode = MMdaFunctionsC.Function[MDA_WRITE_PIN];
}
