#include "SchemeMath.h"

configuration OPmf_exp {
  provides interface MateBytecode;
}
implementation {
  components new MSchemeMathP(SCHEME_EXP) as P, MErrorProxy;

  MateBytecode = P;
  P.Error -> MErrorProxy;
}
