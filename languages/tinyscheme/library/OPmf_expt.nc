#include "SchemeMath.h"

configuration OPmf_expt {
  provides interface MateBytecode;
}
implementation {
  components new MSchemeMathP(SCHEME_EXPT) as P, MErrorProxy;

  MateBytecode = P;
  P.Error -> MErrorProxy;
}
