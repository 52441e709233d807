// Arithmetic on any numbers. The interpreter's loop has its own short cuts for small integers.
#ifndef SCHEME_NUMBERS_H
#define SCHEME_NUMBERS_H

#include "SchemeMemory.h"

SCHEME_INLINE bool schemeIsFloat(SchemeValue value) {
  return MATE_FLOATS && !schemeIsSmall(value) && schemeHeaderOf(value) == SCHEME_FLOAT;
}

SCHEME_INLINE bool schemeIsInteger(SchemeValue value) {
  return schemeIsSmall(value) || (MATE_FLOATS && schemeHeaderOf(value) == SCHEME_WIDE);
}

static bool schemeIsNumber(SchemeValue value) { return schemeIsInteger(value) || schemeIsFloat(value); }

static int16_t schemeToInteger(SchemeValue value) {
  if (schemeIsSmall(value)) {
    return (int16_t)value >> 1;
  }
  return schemeIsInteger(value) ? schemeAt(value)[1] : schemeFail(MATE_ERROR_TYPE_CHECK);
}

static float schemeToFloat(SchemeValue value) {
  float real;
  if (!schemeIsFloat(value)) {
    return schemeToInteger(value);
  }
  memcpy(&real, schemeBytes(value), sizeof real);
  return real;
}

static SchemeValue schemeBoxNumber(uint16_t header, const void* bytes, uint8_t size) {
  SchemeValue box = schemeNew(header);
  if (box != SCHEME_NIL) {
    memcpy(schemeBytes(box), bytes, size);
  }
  return box;
}

static SchemeValue schemeFromInteger(int16_t number) {
  bool fits = !MATE_FLOATS || (number >= -16384 && number < 16384);
  return fits ? schemeSmall(number) : schemeBoxNumber(SCHEME_WIDE, &number, sizeof number);
}

static SchemeValue schemeFromFloat(float real) {
  scheme.work += 24;
  return MATE_FLOATS ? schemeBoxNumber(SCHEME_FLOAT, &real, sizeof real) : schemeFail(MATE_ERROR_TYPE_CHECK);
}

SCHEME_INLINE bool schemeIsTrue(SchemeValue value) {
  return value != SCHEME_FALSE && !(schemeIsFloat(value) && schemeToFloat(value) == 0);
}

static bool schemeSame(SchemeValue a, SchemeValue b) {
  if (MATE_FLOATS && !schemeIsSmall(a & b) && schemeIsNumber(a) && schemeIsNumber(b)) {
    return schemeToFloat(a) == schemeToFloat(b);
  }
  return a == b;
}

static SchemeValue schemeOnFloats(uint8_t opcode, float a, float b) {
  switch (opcode) {
    case OP_ADD: return schemeFromFloat(a + b);
    case OP_SUBTRACT: return schemeFromFloat(a - b);
    case OP_MULTIPLY: return schemeFromFloat(a * b);
    case OP_DIVIDE: return b == 0 ? schemeFail(MATE_ERROR_ARITHMETIC) : schemeFromFloat(a / b);
    case OP_LEAST: return schemeFromFloat(a < b ? a : b);
    case OP_MOST: return schemeFromFloat(a > b ? a : b);
    case OP_LESS: return schemeBoolean(a < b);
    case OP_GREATER: return schemeBoolean(a > b);
    case OP_ATMOST: return schemeBoolean(a <= b);
    case OP_ATLEAST: return schemeBoolean(a >= b);
    default: return schemeFail(MATE_ERROR_TYPE_CHECK);
  }
}

static int16_t schemeDivide(uint8_t opcode, int16_t a, int16_t b) {
  int16_t rest;
  scheme.work += 12;
  if (b == 0) {
    return schemeFail(MATE_ERROR_ARITHMETIC);
  }
  if (b == -1) {
    return opcode == OP_QUOTIENT ? -(uint16_t)a : 0;
  }
  if (opcode == OP_QUOTIENT) {
    return a / b;
  }
  rest = a % b;
  return opcode == OP_MODULO && rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
}

// A negative count shifts the other way.
static int16_t schemeShift(int16_t a, int32_t left) {
  return left > 15 ? 0 : left >= 0 ? (uint16_t)a << left : a >> (left < -15 ? 15 : -left);
}

static int16_t schemeOnIntegers(uint8_t opcode, int16_t a, int16_t b) {
  switch (opcode) {
    case OP_ADD: return (uint16_t)a + b;
    case OP_SUBTRACT: return (uint16_t)a - b;
    case OP_MULTIPLY: return (unsigned)a * (unsigned)b;
    case OP_QUOTIENT:
    case OP_REMAINDER:
    case OP_MODULO: return schemeDivide(opcode, a, b);
    case OP_BITAND: return a & b;
    case OP_BITOR: return a | b;
    case OP_BITXOR: return a ^ b;
    case OP_LEFT: return schemeShift(a, b);
    case OP_RIGHT: return schemeShift(a, -(int32_t)b);
    case OP_LEAST: return a < b ? a : b;
    case OP_MOST: return a > b ? a : b;
    case OP_LESS: return a < b;
    case OP_GREATER: return a > b;
    case OP_ATMOST: return a <= b;
    case OP_ATLEAST: return a >= b;
    default: return schemeFail(MATE_ERROR_INVALID_INSTRUCTION);
  }
}

static SchemeValue schemeCalculate(uint8_t opcode, SchemeValue a, SchemeValue b) {
  if (MATE_FLOATS && (opcode == OP_DIVIDE || schemeIsFloat(a) || schemeIsFloat(b))) {
    return schemeOnFloats(opcode, schemeToFloat(a), schemeToFloat(b));
  }
  return schemeFromInteger(schemeOnIntegers(opcode, schemeToInteger(a), schemeToInteger(b)));
}

// The result wraps like any other integer.
static SchemeValue schemeRound(uint8_t opcode, SchemeValue value) {
  float real;
  int32_t whole;
  if (!schemeIsFloat(value)) {
    return schemeFromInteger(schemeToInteger(value));
  }
  real = schemeToFloat(value);
  if (!(real > -2e9f && real < 2e9f)) {
    return schemeFail(MATE_ERROR_BAD_VALUE);
  }
  whole = real;
  return schemeFromInteger(whole - (opcode == OP_FLOOR && whole > real) + (opcode == OP_CEILING && whole < real));
}

#endif
