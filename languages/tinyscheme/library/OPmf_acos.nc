#include "SchemeMath.h"

configuration OPmf_acos {
  provides interface MateBytecode;
}
implementation {
  components new MSchemeMathP(SCHEME_ACOS) as P, MErrorProxy;

  MateBytecode = P;
  P.Error -> MErrorProxy;
}
