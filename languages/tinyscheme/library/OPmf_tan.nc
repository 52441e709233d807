#include "SchemeMath.h"

configuration OPmf_tan {
  provides interface MateBytecode;
}
implementation {
  components new MSchemeMathP(SCHEME_TAN) as P, MErrorProxy;

  MateBytecode = P;
  P.Error -> MErrorProxy;
}
