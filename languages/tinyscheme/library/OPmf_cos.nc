#include "SchemeMath.h"

configuration OPmf_cos {
  provides interface MateBytecode;
}
implementation {
  components new MSchemeMathP(SCHEME_COS) as P, MErrorProxy;

  MateBytecode = P;
  P.Error -> MErrorProxy;
}
