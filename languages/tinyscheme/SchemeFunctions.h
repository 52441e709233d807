// For a function that works on Scheme's own values. Its arguments are on top of the stack.
#ifndef SCHEME_FUNCTIONS_H
#define SCHEME_FUNCTIONS_H

#include "SchemeSequences.h"

// Set this before the handler goes on, and allocate nothing in between. SCHEME_RETURN stands for a
// result on the context's stack.
SchemeValue schemeResult;

// The length of a string; anything else is a fault.
static uint16_t schemeStringLength(SchemeValue value) {
  return schemeIsOf(SCHEME_STRING, value) ? schemeLength(value) : schemeFail(MATE_ERROR_TYPE_CHECK);
}

// Ends a command MateBytecode.execute, in a module that uses MateError as Error.
#define SCHEME_GIVE(context, value) \
  (schemeResult = (value), schemeFailed() ? call Error.error(context, scheme.fault) : SUCCESS)

#endif
