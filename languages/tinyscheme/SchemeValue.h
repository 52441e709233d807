// A value has 16 bits:
//
//   odd                 a 15-bit integer
//   0                   the empty list
//   below 0x4000        an object, by its offset from the program's start: a literal, or on the heap
//   SCHEME_PROCEDURE +  a procedure with no free variables, by twice its address
//   SCHEME_RETURN +     the first slot of a frame, with twice the address to return to
//   SCHEME_SYMBOL +     a symbol, by twice its number
//
// An object starts with a header: | length in bytes:12 | kind:2 | marked | 1 |. Pairs, cells and
// numbers share one kind and differ in length; a number's is odd, which says that it holds no values.
// With FLOATS, floats and integers that need the 16th bit are such objects.
#ifndef SCHEME_VALUE_H
#define SCHEME_VALUE_H

#include "Mate.h"

typedef uint16_t SchemeValue;

// A capsule may lie at an odd address.
typedef SchemeValue SchemeSlot __attribute__((aligned(1)));

enum {
  SCHEME_NIL = 0,
  SCHEME_FALSE = 1,
  SCHEME_TRUE = 3,
  SCHEME_UNSPECIFIED = 42 * 2 + 1,
  SCHEME_TAG_MASK = SCHEME_SYMBOL | 1,
  SCHEME_KIND_MASK = 0xD,
  SCHEME_MARK = 2,
  SCHEME_LONGEST = 4095,
  // Literals lie below this offset, and the heap above it.
  SCHEME_HEAP_FLOOR = MATE_RECORD_MAX,
};

#define SCHEME_INLINE static inline __attribute__((always_inline))

SCHEME_INLINE bool schemeIsSmall(SchemeValue value) { return value & 1; }
SCHEME_INLINE SchemeValue schemeSmall(int16_t number) { return (uint16_t)number << 1 | 1; }
SCHEME_INLINE SchemeValue schemeBoolean(bool truth) { return truth ? SCHEME_TRUE : SCHEME_FALSE; }
SCHEME_INLINE uint16_t schemeTagOf(SchemeValue value) { return value & SCHEME_TAG_MASK; }
SCHEME_INLINE uint16_t schemeAddressOf(SchemeValue value) { return (value & ~SCHEME_TAG_MASK) >> 1; }

SCHEME_INLINE bool schemeIsOnHeap(SchemeValue value) {
  return schemeTagOf(value) == 0 && value >= SCHEME_HEAP_FLOOR;
}

SCHEME_INLINE uint16_t schemeBytesOf(uint16_t header) { return header >> SCHEME_LENGTH_SHIFT; }
SCHEME_INLINE uint8_t schemeKindOf(uint16_t header) { return header & SCHEME_KIND_MASK; }

SCHEME_INLINE uint16_t schemeHeader(uint8_t kind, uint16_t bytes) {
  return bytes << SCHEME_LENGTH_SHIFT | kind;
}

// The header included.
static uint16_t schemeSlotsOf(uint16_t header) { return (schemeBytesOf(header) + 3) / 2; }

SCHEME_INLINE bool schemeHoldsValues(uint16_t header) {
  return schemeKindOf(header) != SCHEME_STRING && !(header & 1 << SCHEME_LENGTH_SHIFT);
}

#endif
