// The instructions that the interpreter's loop leaves: the rarer ones, and the general cases.
#ifndef SCHEME_OPERATIONS_H
#define SCHEME_OPERATIONS_H

#include "MateInstructions.h"
#include "SchemeCalls.h"

static uint8_t schemeOperand() { return scheme.base[scheme.pc++]; }

static SchemeValue schemeMake(uint8_t kind, SchemeValue size) {
  int16_t count = schemeToInteger(size);
  return count < 0 ? schemeFail(MATE_ERROR_BAD_VALUE) : schemeNewOf(kind, count);
}

static void schemeBox(uint8_t local) {
  SchemeSlot* slot = scheme.frame + 1 + local;
  if (slot >= scheme.top) {
    schemeFail(MATE_ERROR_STACK_UNDERFLOW);
  } else if (schemeReserve(2)) {
    SchemeValue cell = schemeTake(SCHEME_CELL);
    scheme.heap[1] = *slot;
    *slot = cell;
  }
}

static SchemeValue schemeOnOne(uint8_t opcode, SchemeSlot* slot) {
  SchemeValue a = *slot;
  switch (opcode) {
    case OP_UNBOX:
      return schemeHeaderOf(a) == SCHEME_CELL ? schemeField(a, 0) : schemeFail(MATE_ERROR_TYPE_CHECK);
    case OP_INCREMENT: return schemeCalculate(OP_ADD, a, schemeSmall(1));
    case OP_DECREMENT: return schemeCalculate(OP_SUBTRACT, a, schemeSmall(1));
    case OP_ZERO: return schemeIsNumber(a) ? schemeBoolean(!schemeIsTrue(a)) : schemeFail(MATE_ERROR_TYPE_CHECK);
    case OP_MAGNITUDE:
      return schemeCalculate(OP_LESS, a, SCHEME_FALSE) == SCHEME_TRUE ? schemeCalculate(OP_SUBTRACT, SCHEME_FALSE, a) : a;
    case OP_FLOOR:
    case OP_CEILING:
    case OP_TRUNCATE: return schemeRound(opcode, a);
    case OP_CAR: return schemePart(a, 0);
    case OP_CDR: return schemePart(a, 1);
    case OP_ISPAIR: return schemeBoolean(schemeIsPair(a));
    case OP_2IS8: return schemeBoolean((schemeTypeOf(a) & schemeOperand()) != 0);
    case OP_LENGTH: return schemeSmall(schemeLength(a));
    case OP_REVERSE: return schemeReverse(slot);
    case OP_TOLIST: return schemeCopy(SCHEME_PAIR, slot, NULL);
    case OP_TOVECTOR: return schemeCopy(SCHEME_VECTOR, slot, NULL);
    case OP_TOSTRING: return schemeCopy(SCHEME_STRING, slot, NULL);
    case OP_MAKEVECTOR: return schemeMake(SCHEME_VECTOR, a);
    case OP_MAKESTRING: return schemeMake(SCHEME_STRING, a);
    case OP_FAIL: return schemeFail(schemeIsSmall(a) && a < 2 * SCHEME_NO_FAULT ? a >> 1 : MATE_ERROR_TYPE_CHECK);
    default: return SCHEME_RETURN;
  }
}

static SchemeValue schemeOnTwo(uint8_t opcode, SchemeSlot* slots) {
  SchemeValue a = slots[0];
  SchemeValue b = slots[1];
  SchemeCursor at;
  switch (opcode) {
    case OP_SAME: return schemeBoolean(schemeSame(a, b));
    case OP_CONS: return schemeReserve(SCHEME_PAIR_SLOTS) ? schemePair(slots[0], slots[1]) : SCHEME_NIL;
    case OP_SETCAR: return schemeSetPart(SCHEME_PAIR, a, 0, b);
    case OP_SETCDR: return schemeSetPart(SCHEME_PAIR, a, 1, b);
    case OP_REF: return schemeSeek(&at, a, b) ? schemeRead(&at) : SCHEME_NIL;
    case OP_FILL: return schemeFill(a, b);
    case OP_DROP: return schemeDrop(a, schemeToInteger(b));
    case OP_APPEND: return schemeIsList(a) ? schemeCopy(SCHEME_PAIR, slots, slots + 1) : schemeFail(MATE_ERROR_TYPE_CHECK);
    case OP_MEMQ: return schemeSearch(a, b, FALSE);
    case OP_ASSQ: return schemeSearch(a, b, TRUE);
    default: return schemeCalculate(opcode, a, b);
  }
}

// The pc is behind the opcode.
static void schemePerform(uint8_t opcode) __attribute__((noinline)) {
  SchemeSlot* top = scheme.top;
  SchemeValue result;
  SchemeCursor at;
  uint8_t embedded;
  switch (opcode) {
    MATE_CASE_VECTOR3 schemeGather(SCHEME_VECTOR, embedded); return;
    MATE_CASE_2VECTOR8 schemeGather(SCHEME_VECTOR, schemeOperand()); return;
    MATE_CASE_2LIST8 schemeGather(SCHEME_PAIR, schemeOperand()); return;
    MATE_CASE_2CLOSURE8 schemeGather(SCHEME_CLOSURE, schemeOperand()); return;
    MATE_CASE_2INVOKE8 schemeInvoke(schemeOperand(), FALSE); return;
    MATE_CASE_2TAILINVOKE8 schemeInvoke(schemeOperand(), TRUE); return;
    MATE_CASE_APPLY schemeApply(FALSE); return;
    MATE_CASE_TAILAPPLY schemeApply(TRUE); return;
    MATE_CASE_2BOX8 schemeBox(schemeOperand()); return;
    MATE_CASE_SETBOX
      schemeSetPart(SCHEME_CELL, top[-1], 0, top[-2]);
      scheme.top -= 2;
      return;
    MATE_CASE_STORE
      if (schemeSeek(&at, top[-3], top[-2])) {
        schemeWrite(&at, top[-1]);
      }
      top[-3] = top[-1];
      scheme.top -= 2;
      return;
    MATE_CASE_COLLECT
      schemeCollect();
      *scheme.top++ = schemeSmall(2 * (scheme.heap - top));
      return;
    default:
      break;
  }
  if (top - scheme.frame < 2) {
    schemeFail(MATE_ERROR_STACK_UNDERFLOW);
    return;
  }
  result = schemeOnOne(opcode, top - 1);
  if (result != SCHEME_RETURN) {
    top[-1] = result;
  } else {
    top[-2] = schemeOnTwo(opcode, top - 2);
    scheme.top--;
  }
}

#endif
