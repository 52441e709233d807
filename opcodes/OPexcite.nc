#include "MateMdaFunctions.h"

configuration OPexcite {
  provides interface MateBytecode;
}
implementation {
  components MMdaFunctionsC;
  MateBytecode = MMdaFunctionsC.Function[MDA_EXCITE];
}
