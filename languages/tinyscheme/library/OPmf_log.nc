#include "SchemeMath.h"

configuration OPmf_log {
  provides interface MateBytecode;
}
implementation {
  components new MSchemeMathP(SCHEME_LOG) as P, MErrorProxy;

  MateBytecode = P;
  P.Error -> MErrorProxy;
}
