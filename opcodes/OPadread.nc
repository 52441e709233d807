#include "MateMdaFunctions.h"

configuration OPadread {
  provides interface MateBytecode;
}
implementation {
  components MMdaFunctionsC;
  MateBytecode = MMdaFunctionsC.Function[MDA_SAMPLE];
}
