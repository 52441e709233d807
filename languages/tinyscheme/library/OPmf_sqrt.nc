#include "SchemeMath.h"

configuration OPmf_sqrt {
  provides interface MateBytecode;
}
implementation {
  components new MSchemeMathP(SCHEME_SQRT) as P, MErrorProxy;

  MateBytecode = P;
  P.Error -> MErrorProxy;
}
