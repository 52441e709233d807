// The machine's memory. With the program, it takes CAPSULE_SIZE bytes:
//
//   | program | room for a download | guard | stack -> ... <- heap | globals |
//
// Code is not trusted. It can make up a reference to a literal, so each use of one is checked. It can
// never make up a reference to the heap, so the collector needs no checks.
#ifndef SCHEME_MEMORY_H
#define SCHEME_MEMORY_H

#include "SchemeValue.h"

enum {
  SCHEME_NO_FAULT = 0xFF,
  // An instruction may reach this far below its frame before the next one notices.
  SCHEME_GUARD_SLOTS = 2,
  // There is always this much room for an instruction to push.
  SCHEME_SPARE_SLOTS = 2,
};

struct {
  uint8_t* base;
  uint16_t length;
  SchemeSlot* bottom;
  SchemeSlot* frame;
  SchemeSlot* top;  // the first free slot
  SchemeSlot* heap;
  SchemeSlot* globals;
  uint8_t globalCount;
  uint16_t pc;
  uint16_t work;  // not yet taken from the slice's budget
  uint8_t steps;
  uint8_t fault;
  bool continues;  // the program has kept the data of the one before it
  bool stranded;   // it should have, but this mote did not run that one
} scheme;

#include "SchemeCollector.h"

// The first fault of an instruction counts. Gives a value that is safe to go on with.
static SchemeValue schemeFail(uint8_t cause) {
  if (scheme.fault == SCHEME_NO_FAULT) {
    scheme.fault = cause;
  }
  return SCHEME_NIL;
}

SCHEME_INLINE bool schemeFailed() { return scheme.fault != SCHEME_NO_FAULT; }

SCHEME_INLINE SchemeValue schemeVetted(SchemeValue fromProgram) {
  return schemeIsOnHeap(fromProgram) ? SCHEME_NIL : fromProgram;
}

// 0 for what is not an object.
static uint16_t schemeHeaderOf(SchemeValue value) {
  uint16_t header;
  if (schemeTagOf(value) != 0 || value == SCHEME_NIL) {
    return 0;
  }
  header = *schemeAt(value);
  return value >= SCHEME_HEAP_FLOOR || value + 2 + schemeBytesOf(header) <= scheme.length ? header : 0;
}

static SchemeValue schemeField(SchemeValue object, uint16_t index) {
  SchemeValue field = schemeAt(object)[1 + index];
  return object >= SCHEME_HEAP_FLOOR ? field : schemeVetted(field);
}

SCHEME_INLINE uint8_t* schemeBytes(SchemeValue object) { return scheme.base + object + 2; }

static bool schemeIsWritable(SchemeValue object) {
  if (object < SCHEME_HEAP_FLOOR) {
    schemeFail(MATE_ERROR_READ_ONLY);
  }
  return !schemeFailed();
}

// Makes room for so many slots. Objects may move, so values that are not on the stack are then stale.
static bool schemeReserve(uint16_t slots) {
  slots += SCHEME_SPARE_SLOTS;
#ifndef SCHEME_ALWAYS_COLLECT
  if ((uint16_t)(scheme.heap - scheme.top) < slots)
#endif
  {
    schemeCollect();
  }
  if ((uint16_t)(scheme.heap - scheme.top) < slots) {
    schemeFail(MATE_ERROR_OUT_OF_MEMORY);
  }
  return !schemeFailed();
}

// Takes room that was reserved. The caller fills it.
static SchemeValue schemeTake(uint16_t header) {
  scheme.heap -= schemeSlotsOf(header);
  *scheme.heap = header;
  return schemeOffsetOf(scheme.heap);
}

// An object full of zeros, which are empty lists too; or the empty list after a fault.
static SchemeValue schemeNew(uint16_t header) {
  SchemeValue object;
  if (!schemeReserve(schemeSlotsOf(header))) {
    return SCHEME_NIL;
  }
  object = schemeTake(header);
  memset(schemeBytes(object), 0, 2 * (schemeSlotsOf(header) - 1));
  return object;
}

static SchemeValue schemeNewOf(uint8_t kind, uint16_t count) {
  if (count > (kind == SCHEME_STRING ? SCHEME_LONGEST : SCHEME_LONGEST / 2)) {
    return schemeFail(MATE_ERROR_OUT_OF_MEMORY);
  }
  return schemeNew(schemeHeader(kind, kind == SCHEME_STRING ? count : 2 * count));
}

#endif
