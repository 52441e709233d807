#include "SchemeMath.h"

/** One function of libm. The choice is a constant, so only those that a VM lists are linked. */
generic module MSchemeMathP(SchemeMathFunction which) {
  provides interface MateBytecode;
  uses interface MateError as Error;
}
implementation {
  enum { COST = 150 };

  command result_t MateBytecode.execute(uint8_t instr, MateContext* context) {
    float last = schemeToFloat(scheme.top[-1]);
    float result;
    switch (which) {
      case SCHEME_SQRT: result = sqrt(last); break;
      case SCHEME_SIN: result = sin(last); break;
      case SCHEME_COS: result = cos(last); break;
      case SCHEME_TAN: result = tan(last); break;
      case SCHEME_ASIN: result = asin(last); break;
      case SCHEME_ACOS: result = acos(last); break;
      case SCHEME_ATAN: result = atan2(schemeToFloat(scheme.top[-2]), last); break;
      case SCHEME_EXP: result = exp(last); break;
      case SCHEME_LOG: result = log(last); break;
      default: result = pow(schemeToFloat(scheme.top[-2]), last); break;
    }
    scheme.work += COST;
    return SCHEME_GIVE(context, schemeFromFloat(result));
  }

  command uint8_t MateBytecode.byteLength() { return 1; }
}
