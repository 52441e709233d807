// Runs one instruction.
#ifndef TML_STEP_H
#define TML_STEP_H

#include "MateInstructions.h"
#include "TmlMessages.h"

// What a step took from the slice's budget; or that the opcode is a function's.
enum { TML_FUNCTION = 0, TML_PLAIN = 8, TML_SLOW = 60 };

static uint8_t tmlOperand() { return tml.image[tmlMachine.pc++]; }

static uint16_t tmlOperandBelow(uint8_t high) { return (uint16_t)high << 8 | tmlOperand(); }

// The access is the variable's space, and below that whether it is an int32.
static void tmlGet(uint8_t access, uint16_t address) {
  bool wide = access & 1;
  uint16_t* words = tmlVariable(access >> 1, address, 1 + wide);
  if (words != NULL) {
    tmlPush(words[0]);
    if (wide) {
      tmlPush(words[1]);
    }
  }
}

static void tmlSet(uint8_t access, uint16_t address) {
  uint8_t count = 1 + (access & 1);
  uint16_t* value = tmlPopWords(count);
  uint16_t* words = tmlVariable(access >> 1, address, count);
  if (words != NULL) {
    memcpy(words, value, 2 * count);
  }
}

static int32_t tmlDivide(int32_t a, int32_t b, bool wide, bool remainder) {
  if (b == 0) {
    tmlFail(MATE_ERROR_ARITHMETIC);
    return 0;
  }
  if (b == -1) {
    return remainder ? 0 : -(uint32_t)a;
  }
  if (!wide) {
    return remainder ? (int16_t)a % (int16_t)b : (int16_t)a / (int16_t)b;
  }
  return remainder ? a % b : a / b;
}

static uint8_t tmlCalculate(uint8_t opcode) {
  bool wide = (opcode - OP_ADD1) & 1;
  uint8_t operation = opcode - wide;
  int32_t b = tmlPop(wide && operation != OP_LEFT1 && operation != OP_RIGHT1);
  int32_t a = tmlPop(wide);
  bool shiftsAllOut = b < 0 || b > 31;
  switch (operation) {
    case OP_ADD1: a = (uint32_t)a + b; break;
    case OP_SUBTRACT1: a = (uint32_t)a - b; break;
    case OP_MULTIPLY1: a = (uint32_t)a * b; break;
    case OP_DIVIDE1:
    case OP_REMAINDER1:
      tmlPushValue(tmlDivide(a, b, wide, operation == OP_REMAINDER1), wide);
      return TML_SLOW;
    case OP_BITAND1: a &= b; break;
    case OP_BITOR1: a |= b; break;
    case OP_BITXOR1: a ^= b; break;
    case OP_LEFT1: a = shiftsAllOut ? 0 : (uint32_t)a << b; break;
    case OP_RIGHT1: a >>= shiftsAllOut ? 31 : b; break;
    case OP_LESS1: a = a < b; break;
    case OP_GREATER1: a = a > b; break;
    case OP_ATMOST1: a = a <= b; break;
    case OP_ATLEAST1: a = a >= b; break;
    case OP_EQUAL1: a = a == b; break;
    default: a = a != b; break;
  }
  tmlPushValue(a, wide && operation < OP_LESS1);
  return 2 * TML_PLAIN;
}

static void tmlCheckIndex(uint16_t count) {
  uint16_t index = tmlPop(FALSE);
  if (index >= count) {
    tmlFail(MATE_ERROR_INDEX_OUT_OF_BOUNDS);
  }
  tmlPush(index);
}

static void tmlJumpIf(bool taken, uint8_t high) {
  uint16_t target = tmlOperandBelow(high);
  if (taken) {
    tmlMachine.pc = target;
  }
}

static uint8_t tmlStep() {
  uint8_t opcode;
  uint8_t embedded;
  int32_t value;
  TmlName name;
  if (tmlMachine.pc >= tml.length) {
    tmlFail(MATE_ERROR_INSTRUCTION_RUNOFF);
    return TML_PLAIN;
  }
  switch (opcode = tmlOperand()) {
    MATE_CASE_RETURN2
      tmlMachine.result = embedded == 0 ? 0 : tmlPop(embedded > 1);
      tmlLeave();
      return TML_SLOW;
    MATE_CASE_CONST4 tmlPush(embedded); break;
    MATE_CASE_2CONST9 tmlPush(tmlOperandBelow(embedded)); break;
    MATE_CASE_3CONST16 tmlPush(tmlOperandBelow(tmlOperand())); break;
    MATE_CASE_LOCAL4 tmlGet(TML_LOCAL << 1, embedded); break;
    MATE_CASE_SETLOCAL4 tmlSet(TML_LOCAL << 1, embedded); break;
    MATE_CASE_2GET11 tmlGet(embedded, tmlOperand()); return 2 * TML_PLAIN;
    MATE_CASE_2SET11 tmlSet(embedded, tmlOperand()); return 2 * TML_PLAIN;
    MATE_CASE_GETAT3 tmlGet(embedded, tmlPop(FALSE)); return 2 * TML_PLAIN;
    MATE_CASE_SETAT3 tmlSet(embedded, tmlPop(FALSE)); return 2 * TML_PLAIN;
    MATE_CASE_2INDEX8 tmlCheckIndex(tmlOperand()); break;
    MATE_CASE_3INDEX16 tmlCheckIndex(tmlOperandBelow(tmlOperand())); break;
    MATE_CASE_POP tmlPopWords(1); break;
    MATE_CASE_WIDEN tmlPushValue(tmlPop(FALSE), TRUE); break;
    MATE_CASE_WIDENUNDER
      value = tmlPop(TRUE);
      tmlPushValue(tmlPop(FALSE), TRUE);
      tmlPushValue(value, TRUE);
      break;
    MATE_CASE_SATURATE
      value = tmlPop(TRUE);
      tmlPush(value == (int16_t)value ? value : -1);
      break;
    MATE_CASE_MYID tmlPush(TOS_NODE_ID); break;
    MATE_CASE_SELF
      name = tmlNameOfFrame(tmlMachine.frame);
      tmlPush(name.sub);
      tmlPush(name.token);
      break;
    MATE_CASE_RESULT1 tmlPushValue(tmlMachine.result, embedded); break;
    case OP_ADD1 ... OP_UNEQUAL1 + 1: return tmlCalculate(opcode);
    MATE_CASE_2JUMP11 tmlJumpIf(TRUE, embedded); break;
    MATE_CASE_2WHEN11 tmlJumpIf(tmlPop(FALSE) != 0, embedded); break;
    MATE_CASE_2UNLESS11 tmlJumpIf(tmlPop(FALSE) == 0, embedded); break;
    MATE_CASE_NAP
      value = tmlPop(TRUE);
      tmlQueueTimed(TML_WAKING, tmlSuspend(), value, tmlMachine.stack, 0);
      return TML_SLOW;
    case OP_2CALL8 ... OP_2SUBCALL8:
    case OP_2SCHEDULE8 ... OP_2GRETURN8:
      tmlSend(opcode, tmlOperand());
      return TML_SLOW;
    case OP_ISSCHEDULED ... OP_VERSION:
      tmlAsk(opcode);
      return TML_SLOW;
    default: return TML_FUNCTION;
  }
  return TML_PLAIN;
}

#endif
