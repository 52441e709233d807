#include "SchemeMath.h"

configuration OPmf_sin {
  provides interface MateBytecode;
}
implementation {
  components new MSchemeMathP(SCHEME_SIN) as P, MErrorProxy;

  MateBytecode = P;
  P.Error -> MErrorProxy;
}
