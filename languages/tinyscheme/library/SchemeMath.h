// The transcendental functions. They are declared here since nesC cannot read every libc's math.h.
#ifndef SCHEME_MATH_H
#define SCHEME_MATH_H

#include "SchemeFunctions.h"

typedef enum {
  SCHEME_SQRT, SCHEME_SIN, SCHEME_COS, SCHEME_TAN, SCHEME_ASIN, SCHEME_ACOS, SCHEME_ATAN, SCHEME_EXP,
  SCHEME_LOG, SCHEME_EXPT,
} SchemeMathFunction;

double sqrt(double), sin(double), cos(double), tan(double), asin(double), acos(double);
double atan2(double, double), exp(double), log(double), pow(double, double);

#endif
