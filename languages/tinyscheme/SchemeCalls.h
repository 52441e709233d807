// A frame is | return address | arguments | free variables | locals and operands |. No pointer to the
// frame below is kept: it is found by its tag.
#ifndef SCHEME_CALLS_H
#define SCHEME_CALLS_H

#include "SchemeSequences.h"

enum { SCHEME_MOST_ARGUMENTS = 15 };

SCHEME_INLINE SchemeSlot* schemeFrameBelow(SchemeSlot* frame) {
  SchemeSlot* bottom = scheme.bottom;
  do {
    frame--;
  } while (frame != bottom && schemeTagOf(*frame) != SCHEME_RETURN);
  return frame;
}

// Moves the top values down to a slot. Gives the new top.
SCHEME_INLINE SchemeSlot* schemeSlide(SchemeSlot* top, uint8_t count, SchemeSlot* to) {
  SchemeSlot* from = top - count;
  while (from != top) {
    *to++ = *from++;
  }
  return to;
}

// Puts a return address below the top values, which grows the stack by one. Gives the new frame.
SCHEME_INLINE SchemeSlot* schemeOpenFrame(SchemeSlot* top, uint8_t count, uint16_t pc) {
  for (; count != 0; count--, top--) {
    top[0] = top[-1];
  }
  *top = SCHEME_RETURN | pc << 1;
  return top;
}

// Calls the value on top of the stack, with so many values below it as arguments.
static void schemeInvoke(uint8_t count, bool tail) {
  SchemeValue callee = scheme.top[-1];
  bool closure = schemeIsOnHeap(callee) && schemeIsOf(SCHEME_CLOSURE, callee);
  uint8_t captured = closure ? schemeSlotsOf(*schemeAt(callee)) - 2 : 0;
  SchemeValue procedure = closure ? schemeField(callee, 0) : callee;
  uint16_t entry = schemeAddressOf(procedure);
  bool gathers;
  if (count + 1 >= scheme.top - scheme.frame || count + captured > 254) {
    schemeFail(MATE_ERROR_STACK_UNDERFLOW);
  } else if (schemeTagOf(procedure) != SCHEME_PROCEDURE || entry >= scheme.length) {
    schemeFail(MATE_ERROR_NOT_A_PROCEDURE);
  } else if (count > SCHEME_MOST_ARGUMENTS ||
             (scheme.base[entry] != OP_TAKESANY && scheme.base[entry] != OP_TAKES4 + count)) {
    schemeFail(MATE_ERROR_ARGUMENT_COUNT);
  }
  gathers = !schemeFailed() && scheme.base[entry] == OP_TAKESANY;
  if (!schemeReserve(captured + (gathers ? count + 2 : 0))) {
    return;
  }
  callee = *--scheme.top;
  if (gathers) {
    SchemeValue vector = schemeTake(schemeHeader(SCHEME_VECTOR, 2 * count));
    scheme.top -= count;
    memcpy(schemeBytes(vector), scheme.top, 2 * count);
    *scheme.top++ = vector;
    count = 1;
  }
  if (closure) {
    memcpy(scheme.top, schemeAt(callee) + 2, 2 * captured);
    scheme.top += captured;
    count += captured;
  }
  if (tail) {
    scheme.top = schemeSlide(scheme.top, count, scheme.frame + 1);
  } else {
    scheme.frame = schemeOpenFrame(scheme.top++, count, scheme.pc);
  }
  scheme.pc = entry + 1;
}

static void schemeApply(bool tail) {
  uint16_t count = schemeLength(scheme.top[-1]);
  if (count > SCHEME_MOST_ARGUMENTS) {
    schemeFail(MATE_ERROR_ARGUMENT_COUNT);
  }
  if (schemeReserve(count)) {
    SchemeCursor from = {scheme.top[-1], 0};
    SchemeValue callee = scheme.top[-2];
    uint8_t left;
    scheme.top -= 2;
    for (left = count; left != 0; left--) {
      *scheme.top++ = schemeRead(&from);
      schemeAdvance(&from);
    }
    *scheme.top++ = callee;
    schemeInvoke(count, tail);
  }
}

// The place in the user's own code that is responsible: a fault in a library procedure is its caller's.
static uint16_t schemeBlamed() {
  uint16_t ownCode = *schemeAt(SCHEME_OWN_CODE_AT);
  uint16_t pc = scheme.pc;
  SchemeSlot* frame = scheme.frame;
  for (; pc <= ownCode && frame != scheme.bottom; frame = schemeFrameBelow(frame)) {
    pc = schemeAddressOf(*frame);
  }
  return pc;
}

#endif
