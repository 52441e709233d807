// Lists, vectors and strings. A pointer to a slot stands for a value that must outlast an allocation.
#ifndef SCHEME_SEQUENCES_H
#define SCHEME_SEQUENCES_H

#include "SchemeNumbers.h"

enum {
  SCHEME_PAIR_SLOTS = 3,
  // A list that seems longer than this is circular.
  SCHEME_MOST_PAIRS = MATE_CAPSULE_SIZE / (2 * SCHEME_PAIR_SLOTS),
};

static bool schemeIsPair(SchemeValue value) { return schemeHeaderOf(value) == SCHEME_PAIR; }

static bool schemeIsList(SchemeValue value) { return value == SCHEME_NIL || schemeIsPair(value); }

static bool schemeIsOf(uint8_t kind, SchemeValue value) {
  return schemeKindOf(schemeHeaderOf(value)) == kind;
}

static uint8_t schemeTypeOf(SchemeValue value) {
  return schemeIsInteger(value)                   ? SCHEME_IS_INTEGER
         : value == SCHEME_NIL                    ? SCHEME_IS_NULL
         : schemeTagOf(value) == SCHEME_SYMBOL    ? SCHEME_IS_SYMBOL
         : schemeTagOf(value) == SCHEME_PROCEDURE ? SCHEME_IS_PROCEDURE
         : schemeIsPair(value)                    ? SCHEME_IS_PAIR
         : schemeIsOf(SCHEME_VECTOR, value)       ? SCHEME_IS_VECTOR
         : schemeIsOf(SCHEME_STRING, value)       ? SCHEME_IS_STRING
         : schemeIsOf(SCHEME_CLOSURE, value)      ? SCHEME_IS_PROCEDURE
         : schemeIsFloat(value)                   ? SCHEME_IS_FLOAT
                                                  : 0;
}

static SchemeValue schemePart(SchemeValue pair, uint8_t which) {
  return schemeIsPair(pair) ? schemeField(pair, which) : schemeFail(MATE_ERROR_TYPE_CHECK);
}

static SchemeValue schemeSetPart(uint16_t header, SchemeValue object, uint8_t which, SchemeValue value) {
  if (schemeHeaderOf(object) != header) {
    schemeFail(MATE_ERROR_TYPE_CHECK);
  }
  return schemeIsWritable(object) ? schemeAt(object)[1 + which] = value : SCHEME_NIL;
}

static SchemeValue schemeDrop(SchemeValue list, int16_t count) {
  if (!schemeIsList(list) && count != 0) {
    return schemeFail(MATE_ERROR_TYPE_CHECK);
  }
  for (; count > 0 && schemeIsPair(list); count--) {
    scheme.work += 4;
    list = schemeField(list, 1);
  }
  return count == 0 ? list : schemeFail(MATE_ERROR_BAD_VALUE);
}

static uint16_t schemeLength(SchemeValue sequence) {
  uint16_t header = schemeHeaderOf(sequence);
  uint16_t count = 0;
  if (schemeKindOf(header) == SCHEME_STRING) {
    return schemeBytesOf(header);
  }
  if (schemeKindOf(header) == SCHEME_VECTOR) {
    return schemeBytesOf(header) / 2;
  }
  for (; schemeIsPair(sequence) && count < SCHEME_MOST_PAIRS; count++) {
    sequence = schemeField(sequence, 1);
  }
  scheme.work += 4 * count;
  if (sequence != SCHEME_NIL) {
    return schemeFail(count == 0 ? MATE_ERROR_TYPE_CHECK : MATE_ERROR_BAD_VALUE);
  }
  return count;
}

// A place in a sequence whose length is known. In a list, the sequence moves and the index stays 0.
typedef struct {
  SchemeValue sequence;
  uint16_t index;
} SchemeCursor;

static SchemeValue schemeRead(SchemeCursor* at) {
  return schemeKindOf(*schemeAt(at->sequence)) == SCHEME_STRING
             ? schemeSmall(schemeBytes(at->sequence)[at->index])
             : schemeField(at->sequence, at->index);
}

static void schemeWrite(SchemeCursor* at, SchemeValue value) {
  if (!schemeIsWritable(at->sequence)) {
    return;
  }
  if (schemeKindOf(*schemeAt(at->sequence)) == SCHEME_STRING) {
    schemeBytes(at->sequence)[at->index] = schemeToInteger(value);
  } else {
    schemeAt(at->sequence)[1 + at->index] = value;
  }
}

static void schemeAdvance(SchemeCursor* at) {
  scheme.work += 4;
  if (*schemeAt(at->sequence) == SCHEME_PAIR) {
    at->sequence = schemeField(at->sequence, 1);
  } else {
    at->index++;
  }
}

static bool schemeSeek(SchemeCursor* at, SchemeValue sequence, SchemeValue index) {
  int16_t number = schemeToInteger(index);
  at->sequence = sequence;
  at->index = number;
  if (schemeIsList(sequence)) {
    at->sequence = schemeDrop(sequence, number);
    at->index = 0;
    if (!schemeIsPair(at->sequence)) {
      schemeFail(MATE_ERROR_BAD_VALUE);
    }
  } else if (at->index >= schemeLength(sequence)) {
    schemeFail(MATE_ERROR_INDEX_OUT_OF_BOUNDS);
  }
  return !schemeFailed();
}

static SchemeValue schemeFill(SchemeValue sequence, SchemeValue value) {
  SchemeCursor at = {sequence, 0};
  uint16_t left;
  for (left = schemeLength(sequence); left != 0 && !schemeFailed(); left--) {
    schemeWrite(&at, value);
    schemeAdvance(&at);
  }
  return sequence;
}

// Takes room that was reserved.
static SchemeValue schemePair(SchemeValue car, SchemeValue cdr) {
  SchemeValue pair = schemeTake(SCHEME_PAIR);
  scheme.heap[1] = car;
  scheme.heap[2] = cdr;
  return pair;
}

// So many pairs in front of the tail, if one is given.
static SchemeValue schemeNewList(uint16_t count, SchemeSlot* tail) {
  SchemeValue list;
  if (!schemeReserve(count * SCHEME_PAIR_SLOTS)) {
    return SCHEME_NIL;
  }
  for (list = tail == NULL ? SCHEME_NIL : *tail; count != 0; count--) {
    list = schemePair(SCHEME_NIL, list);
  }
  return list;
}

// The kind SCHEME_PAIR makes a list, which ends in the tail.
static SchemeValue schemeCopy(uint8_t kind, SchemeSlot* source, SchemeSlot* tail) {
  uint16_t left = schemeLength(*source);
  SchemeValue copy = kind == SCHEME_PAIR ? schemeNewList(left, tail) : schemeNewOf(kind, left);
  SchemeCursor from = {*source, 0};
  SchemeCursor to = {copy, 0};
  for (; left != 0 && !schemeFailed(); left--) {
    schemeWrite(&to, schemeRead(&from));
    schemeAdvance(&from);
    schemeAdvance(&to);
  }
  return copy;
}

static SchemeValue schemeReverse(SchemeSlot* source) {
  uint16_t left = schemeLength(*source);
  SchemeValue reversed = SCHEME_NIL;
  if (schemeReserve(left * SCHEME_PAIR_SLOTS)) {
    SchemeCursor from = {*source, 0};
    for (; left != 0; left--) {
      reversed = schemePair(schemeRead(&from), reversed);
      schemeAdvance(&from);
    }
  }
  return reversed;
}

static SchemeValue schemeSearch(SchemeValue key, SchemeValue list, bool inPairs) {
  uint16_t count;
  for (count = 0; schemeIsPair(list) && count < SCHEME_MOST_PAIRS; count++) {
    SchemeValue element = schemeField(list, 0);
    if (schemeSame(key, inPairs ? schemePart(element, 0) : element)) {
      return inPairs ? element : list;
    }
    scheme.work += 8;
    list = schemeField(list, 1);
  }
  return list == SCHEME_NIL ? SCHEME_FALSE : schemeFail(count == 0 ? MATE_ERROR_TYPE_CHECK : MATE_ERROR_BAD_VALUE);
}

// Replaces so many values on the stack with one object or list of them.
static void schemeGather(uint8_t kind, uint16_t count) {
  SchemeCursor to = {SCHEME_NIL, 0};
  SchemeSlot* slot = scheme.top - count;
  if (count >= (uint16_t)(scheme.top - scheme.frame) || (kind == SCHEME_CLOSURE && count == 0)) {
    schemeFail(MATE_ERROR_STACK_UNDERFLOW);
    return;
  }
  to.sequence = kind == SCHEME_PAIR ? schemeNewList(count, NULL) : schemeNewOf(kind, count);
  if (!schemeFailed()) {
    SchemeValue whole = to.sequence;
    for (; slot < scheme.top; slot++) {
      schemeAt(to.sequence)[1 + to.index] = *slot;
      schemeAdvance(&to);
    }
    scheme.top -= count;
    *scheme.top++ = whole;
  }
}

#endif
