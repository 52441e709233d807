// The instructions that need no allocation and no call, with the machine's state in registers.
#ifndef SCHEME_LOOP_H
#define SCHEME_LOOP_H

#include "MateInstructions.h"
#include "SchemeCalls.h"

enum { SCHEME_INTERRUPTED = -1, SCHEME_FINISHED = -2 };

#define SCHEME_BOTH_SMALL() \
  a = top[-2];              \
  b = top[-1];              \
  if (!schemeIsSmall(a & b)) goto leave

// Where there is a 16th bit, a sum that needs it is left to the general case.
#define SCHEME_STORE_SUM(slot, sum, signs)                    \
  result = (sum);                                             \
  if (MATE_FLOATS && ((signs) & (a ^ result) & 0x8000)) goto leave; \
  (slot) = result

// Read afresh at each use. Kept in registers, these would push the stack pointer out of its own.
#define SCHEME_RARELY_USED(field) (((volatile typeof(scheme)*)&scheme)->field)
#define SCHEME_CODE SCHEME_RARELY_USED(base)

#define SCHEME_REQUIRE(condition) \
  if (!(condition)) goto broken

// Runs instructions while scheme.steps lasts. Gives an opcode that is not its
// own, with the pc behind it; or SCHEME_INTERRUPTED for want of steps or room, or after a fault.
static int16_t schemeLoop() __attribute__((noinline)) {
  const uint8_t* at = scheme.base + scheme.pc;
  const uint8_t* end = scheme.base + scheme.length;
  SchemeSlot* top = scheme.top;
  SchemeSlot* frame = scheme.frame;
  SchemeSlot* limit = scheme.heap - SCHEME_SPARE_SLOTS;
  uint8_t steps = scheme.steps;
  int16_t outcome;
  uint8_t opcode, embedded, count;
  SchemeValue a, b, result;
  uint16_t target;
  const uint8_t* entry;
  bool truth;

  while (top <= limit && --steps != 0) {
    SCHEME_REQUIRE(at < end && top > frame);
    opcode = *at++;
    // Nearly half of all instructions are these, and a comparison is quicker than the switch's table.
    embedded = opcode - OP_LOCAL4;
    if (embedded < OP_2LOCAL8 - OP_LOCAL4) goto local;
    switch (opcode) {
      MATE_CASE_NIL *top++ = SCHEME_NIL; break;
      MATE_CASE_INTEGER4 *top++ = (uint8_t)(2 * embedded + 1); break;
      MATE_CASE_2INTEGER9 *top++ = schemeSmall(embedded << 8 | *at++); break;
      MATE_CASE_2SYMBOL8 *top++ = SCHEME_SYMBOL | *at++ << 1; break;
      MATE_CASE_2PROCEDURE10 *top++ = SCHEME_PROCEDURE | (embedded << 8 | *at++) << 1; break;
      MATE_CASE_3VALUE16
        embedded = *at++;
        goto value;
      MATE_CASE_2VALUE9
      value:
        *top++ = schemeVetted((uint16_t)embedded << 8 | *at++);
        break;
      MATE_CASE_2LOCAL8
        embedded = *at++;
      local:
        SCHEME_REQUIRE(frame + 1 + embedded < top);
        *top++ = frame[1 + embedded];
        break;
      MATE_CASE_2SETLOCAL8
        embedded = *at++;
        SCHEME_REQUIRE(frame + 1 + embedded < top);
        frame[1 + embedded] = *--top;
        break;
      MATE_CASE_2GLOBAL8
        embedded = *at++;
        goto global;
      MATE_CASE_GLOBAL4
      global:
        SCHEME_REQUIRE(embedded < SCHEME_RARELY_USED(globalCount));
        *top++ = SCHEME_RARELY_USED(globals)[embedded];
        break;
      MATE_CASE_2SETGLOBAL8
        embedded = *at++;
        goto setGlobal;
      MATE_CASE_SETGLOBAL3
      setGlobal:
        SCHEME_REQUIRE(embedded < SCHEME_RARELY_USED(globalCount));
        SCHEME_RARELY_USED(globals)[embedded] = *--top;
        break;
      MATE_CASE_POP top--; break;
      MATE_CASE_3SLIDE16
        embedded = *at++;
        goto slide;
      MATE_CASE_2SLIDE10
      slide:
        count = *at++;
        SCHEME_REQUIRE(frame + count + embedded < top);
        top = schemeSlide(top, embedded, frame + 1 + count);
        break;

      MATE_CASE_2UNLESS8
        if (!schemeIsTrue(*--top)) goto jump;
        at++;
        break;
      MATE_CASE_2WHEN8
        if (schemeIsTrue(*--top)) goto jump;
        at++;
        break;
      MATE_CASE_2KEEPFALSE8
        if (!schemeIsTrue(top[-1])) goto jump;
        top--;
        at++;
        break;
      MATE_CASE_2KEEPTRUE8
        if (schemeIsTrue(top[-1])) goto jump;
        top--;
        at++;
        break;
      MATE_CASE_2JUMP8
      jump:
        at += 1 + (int8_t)*at;
        SCHEME_REQUIRE(at >= SCHEME_CODE);
        break;
      MATE_CASE_3FAR16
        target = (uint16_t)at[0] << 8 | at[1];
        SCHEME_REQUIRE(target < SCHEME_RARELY_USED(length));
        at = SCHEME_CODE + target;
        break;

      MATE_CASE_3TAIL16
        embedded = *at++;
        goto tail;
      MATE_CASE_2TAIL10
      tail:
        opcode = OP_2TAIL10;
        goto enter;
      MATE_CASE_3CALL16
        embedded = *at++;
        goto enter;
      MATE_CASE_2CALL10
      enter:
        target = (uint16_t)embedded << 8 | *at++;
        SCHEME_REQUIRE(target < SCHEME_RARELY_USED(length));
        entry = SCHEME_CODE + target;
        count = *entry++;
        count = count == OP_2TAKES8 ? *entry++ : count - OP_TAKES4;
        SCHEME_REQUIRE(frame + count < top);
        if (opcode == OP_2TAIL10) {
          top = schemeSlide(top, count, frame + 1);
        } else {
          frame = schemeOpenFrame(top++, count, at - SCHEME_CODE);
        }
        at = entry;
        break;
      MATE_CASE_RETURN
        if (frame == SCHEME_RARELY_USED(bottom)) {
          return SCHEME_FINISHED;
        }
        target = schemeAddressOf(*frame);
        SCHEME_REQUIRE(target < SCHEME_RARELY_USED(length));
        at = SCHEME_CODE + target;
        *frame = top[-1];
        top = frame + 1;
        frame = schemeFrameBelow(frame);
        break;

      MATE_CASE_ADD
        SCHEME_BOTH_SMALL();
        SCHEME_STORE_SUM(top[-2], a + b - 1, ~(a ^ b));
        top--;
        break;
      MATE_CASE_SUBTRACT
        SCHEME_BOTH_SMALL();
        SCHEME_STORE_SUM(top[-2], a - b + 1, a ^ b);
        top--;
        break;
      MATE_CASE_INCREMENT
        if (!schemeIsSmall(a = top[-1])) goto leave;
        SCHEME_STORE_SUM(top[-1], a + 2, ~a);
        break;
      MATE_CASE_DECREMENT
        if (!schemeIsSmall(a = top[-1])) goto leave;
        SCHEME_STORE_SUM(top[-1], a - 2, a);
        break;
      MATE_CASE_BITAND SCHEME_BOTH_SMALL(); result = a & b; goto ofTwo;
      MATE_CASE_BITOR SCHEME_BOTH_SMALL(); result = a | b; goto ofTwo;
      MATE_CASE_BITXOR
        SCHEME_BOTH_SMALL();
        result = (a ^ b) | 1;
      ofTwo:
        top--;
        top[-1] = result;
        break;
      MATE_CASE_LESS SCHEME_BOTH_SMALL(); truth = (int16_t)a < (int16_t)b; goto compared;
      MATE_CASE_GREATER SCHEME_BOTH_SMALL(); truth = (int16_t)a > (int16_t)b; goto compared;
      MATE_CASE_ATMOST SCHEME_BOTH_SMALL(); truth = (int16_t)a <= (int16_t)b; goto compared;
      MATE_CASE_ATLEAST SCHEME_BOTH_SMALL(); truth = (int16_t)a >= (int16_t)b; goto compared;
      MATE_CASE_SAME
        if (MATE_FLOATS && !schemeIsSmall(top[-2] & top[-1])) goto leave;
        truth = top[-2] == top[-1];
      compared:
        top--;
      tested:
        // Most tests are followed by a branch, which then needs no dispatch of its own.
        opcode = *at;
        if (opcode != OP_2UNLESS8 && opcode != OP_2WHEN8) {
          top[-1] = schemeBoolean(truth);
          break;
        }
        top--;
        at++;
        if (truth == (opcode == OP_2WHEN8)) goto jump;
        at++;
        break;
      MATE_CASE_ZERO
        if (!schemeIsSmall(top[-1])) goto leave;
        truth = top[-1] == SCHEME_FALSE;
        goto tested;
      MATE_CASE_NOT top[-1] = schemeBoolean(!schemeIsTrue(top[-1])); break;
      MATE_CASE_ISNULL truth = top[-1] == SCHEME_NIL; goto tested;
      MATE_CASE_CAR
        if (!schemeIsOnHeap(a = top[-1]) || *schemeAt(a) != SCHEME_PAIR) goto leave;
        top[-1] = schemeAt(a)[1];
        break;
      MATE_CASE_CDR
        if (!schemeIsOnHeap(a = top[-1]) || *schemeAt(a) != SCHEME_PAIR) goto leave;
        top[-1] = schemeAt(a)[2];
        break;
      MATE_CASE_UNBOX
        if (!schemeIsOnHeap(a = top[-1]) || *schemeAt(a) != SCHEME_CELL) goto leave;
        top[-1] = schemeAt(a)[1];
        break;
      default:
        goto leave;
    }
  }
  outcome = SCHEME_INTERRUPTED;
  goto save;
broken:
  scheme.fault = MATE_ERROR_INVALID_INSTRUCTION;
  outcome = SCHEME_INTERRUPTED;
  goto save;
leave:
  outcome = opcode;
save:
  scheme.pc = at - SCHEME_CODE;
  scheme.top = top;
  scheme.frame = frame;
  scheme.steps = steps;
  return outcome;
}

#endif
