// The interpreter's state, and the way into its AVR assembly.
#ifndef MATE_MACHINE_H
#define MATE_MACHINE_H

#include "MateRuntime.h"

// The running context's privates lie before the shared variables, so one operand names either.
typedef struct {
  int16_t values[MATE_VARIABLE_COUNT];
  uint8_t types[MATE_VARIABLE_COUNT];
  int16_t accumulator;
  uint8_t accumulatorType;
  MateContext* context;
  MateDataBuffer buffers[MATE_BUFFER_COUNT];
} MateMachine;

#if defined(__AVR_HAVE_MUL__) && !defined(MATE_PORTABLE)
#define MATE_FAST_PATH 1

// The same contract as MateInterpreter.run for the machine's context, but an error comes back as
// MATE_FAST_FAILED less its cause.
int16_t mateFastPath(MateSlice* slice);

enum { MATE_FAST_FAILED = -16 };

#define MATE_FAST_EQUATE(name, value) asm volatile(".equ " #name ", %0" : : "i"(value))
#define MATE_FAST_CAUSE(name) MATE_FAST_EQUATE(name, MATE_ERROR_##name)

// Tells the assembly where things are, and then includes it.
#define MATE_DEFINE_FAST_PATH(machine, random) \
  MATE_FAST_EQUATE(NODE_ID, &TOS_NODE_ID); \
  asm volatile(".equ RANDOM, %x0" : : "i"(random)); \
  MATE_FAST_EQUATE(MACHINE, &machine); \
  MATE_FAST_EQUATE(TYPES, offsetof(MateMachine, types)); \
  MATE_FAST_EQUATE(ACCUMULATOR, &machine.accumulator); \
  MATE_FAST_EQUATE(CONTEXT, &machine.context); \
  MATE_FAST_EQUATE(BUFFERS, machine.buffers); \
  MATE_FAST_EQUATE(BUFFER_SIZE, sizeof(MateDataBuffer)); \
  MATE_FAST_EQUATE(BUF_LEN, MATE_BUF_LEN); \
  MATE_FAST_EQUATE(OPDEPTH, MATE_OPDEPTH); \
  MATE_FAST_EQUATE(PRIVATES, MATE_PRIVATE_COUNT); \
  MATE_FAST_EQUATE(PC_AT, offsetof(MateContext, pc)); \
  MATE_FAST_EQUATE(SP_AT, offsetof(MateContext, opStack)); \
  MATE_FAST_EQUATE(CODE_AT, offsetof(MateSlice, code)); \
  MATE_FAST_EQUATE(BUDGET_AT, offsetof(MateSlice, budget)); \
  MATE_FAST_EQUATE(INTEGER, MATE_TYPE_INTEGER); \
  MATE_FAST_EQUATE(BUFFER, MATE_TYPE_BUFFER); \
  MATE_FAST_EQUATE(PAUSED, MATE_RUN_PAUSED); \
  MATE_FAST_EQUATE(HALTED, MATE_RUN_HALTED); \
  MATE_FAST_EQUATE(FAILED, MATE_FAST_FAILED); \
  MATE_FAST_EQUATE(RETURN_ADDRESS_SIZE, FLASHEND > 0x1FFFF ? 3 : 2); \
  MATE_FAST_CAUSE(STACK_UNDERFLOW); \
  MATE_FAST_CAUSE(STACK_OVERFLOW); \
  MATE_FAST_CAUSE(TYPE_CHECK); \
  MATE_FAST_CAUSE(INVALID_TYPE); \
  MATE_FAST_CAUSE(INDEX_OUT_OF_BOUNDS); \
  MATE_FAST_CAUSE(BUFFER_OVERFLOW); \
  MATE_FAST_CAUSE(ARITHMETIC); \
  asm volatile(".include \"src/FastPath.s\"")
#else
#define MATE_FAST_PATH 0
#endif

#endif
