#include "SchemeMath.h"

configuration OPmf_atan {
  provides interface MateBytecode;
}
implementation {
  components new MSchemeMathP(SCHEME_ATAN) as P, MErrorProxy;

  MateBytecode = P;
  P.Error -> MErrorProxy;
}
