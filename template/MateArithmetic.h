// Integer arithmetic that wraps at 16 bits whatever the width of int.
#ifndef MATE_ARITHMETIC_H
#define MATE_ARITHMETIC_H

#include <stdint.h>

static inline int16_t mateAdd(int16_t a, int16_t b) { return (uint16_t)a + (uint16_t)b; }

static inline int16_t mateSubtract(int16_t a, int16_t b) { return (uint16_t)a - (uint16_t)b; }

static inline int16_t mateMultiply(int16_t a, int16_t b) { return (unsigned)a * (unsigned)b; }

// The divisor is not zero. -32768 / -1 would overflow, so -1 takes its own path.
static inline int16_t mateDivide(int16_t a, int16_t b) {
  return b == -1 ? mateSubtract(0, a) : a / b;
}

static inline int16_t mateRemainder(int16_t a, int16_t b) { return b == -1 ? 0 : a % b; }

static inline int16_t matePower(int16_t base, uint16_t exponent) {
  int16_t result = 1;
  for (; exponent != 0; exponent >>= 1) {
    if (exponent & 1) {
      result = mateMultiply(result, base);
    }
    base = mateMultiply(base, base);
  }
  return result;
}

// What the slow operations take from a slice's budget.
enum { MATE_DIVIDE_COST = 12, MATE_POWER_COST = 32, MATE_BUFFER_COST = 8 };

#endif
