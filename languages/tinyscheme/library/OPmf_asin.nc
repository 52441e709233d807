#include "SchemeMath.h"

configuration OPmf_asin {
  provides interface MateBytecode;
}
implementation {
  components new MSchemeMathP(SCHEME_ASIN) as P, MErrorProxy;

  MateBytecode = P;
  P.Error -> MErrorProxy;
}
