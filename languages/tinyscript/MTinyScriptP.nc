#include "MateArithmetic.h"
#include "MateInstructions.h"
#include "MateMachine.h"

/**
 * The accumulator machine of tinyscript.idf. Opcodes, operands and jump targets were verified, and
 * the locks of all that the code names are held, so the loop checks only types, indices and depth.
 *
 * No scalar can pass for a pointer: buffers exist only on the operand stack, and only bpush and
 * functions put them there. So code that lies about an integer form merely computes nonsense.
 */
module MTinyScriptP {
  provides interface MateInterpreter as Interpreter;
  uses {
    interface MateBuffer as Buffer;
    interface MateError as Error;
    interface Random;
  }
}
implementation {
  enum { NONE = MATE_TYPE_NONE, INTEGER = MATE_TYPE_INTEGER };

  // The outcomes of a comparison on which a branch is taken.
  enum { LESS = 1, EQUAL = 2, GREATER = 4 };

  typedef struct {
    int16_t values[MATE_PRIVATE_COUNT];
    uint8_t types[MATE_PRIVATE_COUNT];
    int16_t accumulator;
    uint8_t accumulatorType;
  } Frame;

  MateMachine machine __attribute__((nocommon));

  // The running context's frame is in the machine, and context 0's frame lies in its place.
  Frame frames[MATE_CONTEXT_NUM - 1];

  command bool Interpreter.continues() { return FALSE; }

  command void Interpreter.reset() {
    Frame* frame;
    memset(&machine, 0, sizeof machine);
    memset(machine.types, INTEGER, MATE_PRIVATE_COUNT);
    memset(frames, 0, sizeof frames);
    for (frame = frames; frame != frames + MATE_CONTEXT_NUM - 1; frame++) {
      memset(frame->types, INTEGER, MATE_PRIVATE_COUNT);
    }
  }

  void exchange(void* one, void* other, uint8_t size) {
    uint8_t* these = one;
    uint8_t* those = other;
    do {
      uint8_t kept = *these;
      *these++ = *those;
      *those++ = kept;
    } while (--size != 0);
  }

  void exchangeFrame(MateContext* context) {
    if (context != NULL && context->which != 0) {
      Frame* frame = &frames[context->which - 1];
      exchange(machine.values, frame->values, sizeof frame->values);
      exchange(machine.types, frame->types, sizeof frame->types);
      exchange(&machine.accumulator, &frame->accumulator, sizeof(int16_t) + sizeof(uint8_t));
    }
  }

#if MATE_FAST_PATH
  uint16_t nextRandom() { return call Random.rand16(); }

  // Never called: it carries the assembly.
  void mateDefineFastPath() @C() @spontaneous() __attribute__((used)) {
    MATE_DEFINE_FAST_PATH(machine, nextRandom);
  }

  int16_t interpret(MateContext* context, MateSlice* slice) {
    int16_t outcome = mateFastPath(slice);
    if (outcome <= MATE_FAST_FAILED) {
      call Error.error(context, MATE_FAST_FAILED - outcome);
      return MATE_RUN_PAUSED;
    }
    return outcome;
  }
#else
// Each operation works on a and b. A form that names its second operand puts it in b; a form that
// pops its first moves A to b. Both then join the code that the operation's forms share.
#define NUMBER(value) b = (value); bType = INTEGER
#define BYTE() NUMBER(*pc++)
#define WORD() NUMBER((uint16_t)pc[0] << 8 | pc[1]); pc += 2
#define VARIABLE(index) slot = (index); b = machine.values[slot]; bType = machine.types[slot]
#define POP() if (stack->sp == 0) goto underflow; top = &stack->stack[--stack->sp]
#define POPPED() POP(); b = a; bType = aType; a = top->value.var; aType = top->type; \
    if (aType == MATE_TYPE_BUFFER) goto wrongType
#define PUSH(tag) if (stack->sp >= MATE_OPDEPTH) goto overflow; \
    top = &stack->stack[stack->sp++]; top->type = (tag)
#define INTEGER_IN_A() if (aType != INTEGER) goto wrongType
#define INTEGERS() if (aType != INTEGER || bType != INTEGER) goto wrongType
#define GIVE(value) a = (value); aType = INTEGER; continue
#define BRANCH_IF(outcomes) taken = (outcomes); goto compare
#define PACKED_BUFFER() buffer = &machine.buffers[*pc >> 5]
#define PACKED_INDEX() (*pc++ & 31)
// A buffer operation may raise an error, which is reported against the stored pc.
#define TRY(operation) context->pc = pc - slice->code; budget -= MATE_BUFFER_COST; \
    if ((operation) != SUCCESS) return MATE_RUN_PAUSED

  int16_t interpret(MateContext* context, MateSlice* slice) {
    const uint8_t* pc = slice->code + context->pc;
    MateOperandStack* stack = &context->opStack;
    int16_t budget = slice->budget;
    int16_t outcome = MATE_RUN_PAUSED;
    int16_t a = machine.accumulator;
    uint8_t aType = machine.accumulatorType;
    uint8_t cause;

    for (;;) {
      uint8_t opcode = *pc++;
      uint8_t embedded;
      int16_t b;
      uint8_t bType;
      uint8_t slot;
      uint8_t taken;
      MateStackVariable* top;
      MateStackVariable entry;
      MateDataBuffer* buffer;
      switch (opcode) {
        default:
          pc--;
          outcome = opcode;
          goto leave;
        MATE_CASE_HALT { return MATE_RUN_HALTED; }

        MATE_CASE_CONST3 { GIVE(embedded); }
        MATE_CASE_2BYTE8 { GIVE(*pc++); }
        MATE_CASE_3WORD16 { WORD(); GIVE(b); }
        MATE_CASE_GET3 { GIVE(machine.values[embedded]); }
        MATE_CASE_SET3 { machine.values[embedded] = a; continue; }
        MATE_CASE_PLUS3 { a = mateAdd(a, machine.values[embedded]); continue; }
        MATE_CASE_GETSHARED3 { slot = MATE_PRIVATE_COUNT + embedded; goto loadVariable; }
        MATE_CASE_2LOAD8 {
          slot = *pc++;
        loadVariable:
          a = machine.values[slot];
          aType = machine.types[slot];
          continue;
        }
        MATE_CASE_SETSHARED3 { slot = MATE_PRIVATE_COUNT + embedded; goto storeVariable; }
        MATE_CASE_2STORE8 {
          slot = *pc++;
        storeVariable:
          if (aType == NONE) goto wrongType;
          machine.values[slot] = a;
          machine.types[slot] = aType;
          continue;
        }
        MATE_CASE_2INC8 { slot = *pc++; b = 1; goto step; }
        MATE_CASE_3ADDTO16 { slot = *pc++; b = (int8_t)*pc++; goto step; }
        MATE_CASE_3NEXT19 { a = machine.values[embedded] = mateAdd(machine.values[embedded], 1); goto below; }
        MATE_CASE_5NEXTP32 {
          slot = *pc++;
          a = machine.values[slot] = mateAdd(machine.values[slot], 1);
          aType = INTEGER;
          goto belowWord;
        }
        MATE_CASE_5NEXTW32 { slot = *pc++; b = 1; goto step; }
        MATE_CASE_4NEXTV24 {
          slot = *pc++;
          b = 1;
        step:
          // A variable with no value holds 0, so adding to it gives the other operand.
          if (machine.types[slot] != INTEGER && machine.types[slot] != NONE) goto wrongType;
          aType = machine.types[slot] = INTEGER;
          a = machine.values[slot] = mateAdd(machine.values[slot], b);
          if (opcode == OP_5NEXTW32) goto belowWord;
          if (opcode == OP_4NEXTV24) goto belowVariable;
          continue;
        }
        MATE_CASE_PUSH { PUSH(aType); top->value.var = a; continue; }
        MATE_CASE_POP { POPPED(); continue; }
        MATE_CASE_DROP { POP(); continue; }

        MATE_CASE_ADD { POPPED(); goto add; }
        MATE_CASE_2ADDI8 { BYTE(); goto add; }
        MATE_CASE_3ADDW16 { WORD(); goto add; }
        MATE_CASE_2ADDV8 {
          VARIABLE(*pc++);
        add:
          if (aType == INTEGER && bType == INTEGER) {
            a = mateAdd(a, b);
          } else if ((aType == NONE) == (bType == NONE)) {
            goto wrongType;
          } else if (aType == NONE) {
            a = b;
            aType = bType;
          }
          continue;
        }
        MATE_CASE_SUB { POPPED(); goto subtract; }
        MATE_CASE_2SUBI8 { BYTE(); goto subtract; }
        MATE_CASE_2SUBV8 { VARIABLE(*pc++); subtract: INTEGERS(); GIVE(mateSubtract(a, b)); }
        MATE_CASE_MUL { POPPED(); goto multiply; }
        MATE_CASE_2MULI8 { BYTE(); goto multiply; }
        MATE_CASE_3MULW16 { WORD(); goto multiply; }
        MATE_CASE_2MULV8 { VARIABLE(*pc++); multiply: INTEGERS(); GIVE(mateMultiply(a, b)); }
        MATE_CASE_DIV { POPPED(); goto divide; }
        MATE_CASE_2DIVI8 { BYTE(); goto divide; }
        MATE_CASE_3DIVW16 { WORD(); goto divide; }
        MATE_CASE_2DIVP8 { NUMBER(1 << *pc++); goto divide; }
        MATE_CASE_2DIVV8 {
          VARIABLE(*pc++);
        divide:
          INTEGERS();
          if (b == 0) goto divisionByZero;
          a = mateDivide(a, b);
          budget -= MATE_DIVIDE_COST;
          break;
        }
        MATE_CASE_MOD { POPPED(); goto remainder; }
        MATE_CASE_2MODI8 { BYTE(); goto remainder; }
        MATE_CASE_3MODW16 { WORD(); goto remainder; }
        MATE_CASE_2MODV8 {
          VARIABLE(*pc++);
        remainder:
          INTEGERS();
          if (b == 0) goto divisionByZero;
          a = mateRemainder(a, b);
          budget -= MATE_DIVIDE_COST;
          break;
        }
        MATE_CASE_2MODP8 { BYTE(); INTEGER_IN_A(); GIVE(a < 0 ? -(mateSubtract(0, a) & b) : a & b); }
        MATE_CASE_LAND { POPPED(); goto bitAnd; }
        MATE_CASE_2LANDI8 { BYTE(); goto bitAnd; }
        MATE_CASE_3LANDW16 { WORD(); goto bitAnd; }
        MATE_CASE_2LANDV8 { VARIABLE(*pc++); bitAnd: INTEGERS(); GIVE(a & b); }
        MATE_CASE_LOR { POPPED(); goto bitOr; }
        MATE_CASE_2LORI8 { BYTE(); goto bitOr; }
        MATE_CASE_3LORW16 { WORD(); goto bitOr; }
        MATE_CASE_2LORV8 { VARIABLE(*pc++); bitOr: INTEGERS(); GIVE(a | b); }
        MATE_CASE_LXOR { POPPED(); goto bitXor; }
        MATE_CASE_2LXORI8 { BYTE(); goto bitXor; }
        MATE_CASE_3LXORW16 { WORD(); goto bitXor; }
        MATE_CASE_2LXORV8 { VARIABLE(*pc++); bitXor: INTEGERS(); GIVE(a ^ b); }
        MATE_CASE_POW { POPPED(); INTEGERS(); a = matePower(a, b); budget -= MATE_POWER_COST; break; }
        MATE_CASE_NEG { INTEGER_IN_A(); GIVE(mateSubtract(0, a)); }
        MATE_CASE_LNOT { INTEGER_IN_A(); GIVE(~a); }
        MATE_CASE_TOINT { if (aType == NONE) goto wrongType; GIVE(a); }

        MATE_CASE_NOT { INTEGER_IN_A(); GIVE(!a); }
        MATE_CASE_BOTH { POPPED(); INTEGERS(); GIVE(a && b); }
        MATE_CASE_EITHER { POPPED(); INTEGERS(); GIVE(a || b); }
        MATE_CASE_EQV { POPPED(); INTEGERS(); GIVE(!a == !b); }
        MATE_CASE_EQ { POPPED(); if (aType != bType) goto wrongType; GIVE(a == b); }
        MATE_CASE_LT { POPPED(); if (aType != bType || aType == NONE) goto unordered; GIVE(a < b); }
        MATE_CASE_GT { POPPED(); if (aType != bType || aType == NONE) goto unordered; GIVE(a > b); }

        MATE_CASE_3GOTO16 {
          WORD();
          budget -= MATE_BUFFER_COST + (b < pc - slice->code ? pc - slice->code - b : 0);
          pc = slice->code + b;
          break;
        }
        MATE_CASE_2JZ8 { NUMBER(0); BRANCH_IF(EQUAL); }
        MATE_CASE_2JNZ8 { NUMBER(0); BRANCH_IF(LESS | GREATER); }
        MATE_CASE_2JEQ8 { POPPED(); BRANCH_IF(EQUAL); }
        MATE_CASE_2JNE8 { POPPED(); BRANCH_IF(LESS | GREATER); }
        MATE_CASE_2JLT8 { POPPED(); BRANCH_IF(LESS); }
        MATE_CASE_2JGE8 { POPPED(); BRANCH_IF(GREATER | EQUAL); }
        MATE_CASE_2JGT8 { POPPED(); BRANCH_IF(GREATER); }
        MATE_CASE_2JLE8 { POPPED(); BRANCH_IF(LESS | EQUAL); }
        MATE_CASE_3JEQV16 { VARIABLE(*pc++); BRANCH_IF(EQUAL); }
        MATE_CASE_3JNEV16 { VARIABLE(*pc++); BRANCH_IF(LESS | GREATER); }
        MATE_CASE_3JLTV16 { belowVariable: VARIABLE(*pc++); BRANCH_IF(LESS); }
        MATE_CASE_3JGEV16 { VARIABLE(*pc++); BRANCH_IF(GREATER | EQUAL); }
        MATE_CASE_3JGTV16 { VARIABLE(*pc++); BRANCH_IF(GREATER); }
        MATE_CASE_3JLEV16 { VARIABLE(*pc++); BRANCH_IF(LESS | EQUAL); }
        MATE_CASE_3JEQI16 { BYTE(); BRANCH_IF(EQUAL); }
        MATE_CASE_3JNEI16 { BYTE(); BRANCH_IF(LESS | GREATER); }
        MATE_CASE_3JLTI16 { BYTE(); BRANCH_IF(LESS); }
        MATE_CASE_3JGEI16 { BYTE(); BRANCH_IF(GREATER | EQUAL); }
        MATE_CASE_4JEQW24 { WORD(); BRANCH_IF(EQUAL); }
        MATE_CASE_4JNEW24 { WORD(); BRANCH_IF(LESS | GREATER); }
        MATE_CASE_4JLTW24 { belowWord: WORD(); BRANCH_IF(LESS); }
        MATE_CASE_4JGEW24 { WORD(); BRANCH_IF(GREATER | EQUAL); }
        below:
          aType = INTEGER;
          BYTE();
          taken = LESS;
        compare:
          if (aType != bType || aType == NONE) {
            if (taken != EQUAL && taken != (LESS | GREATER)) goto unordered;
            if (aType != bType) goto wrongType;
          }
          if (!(taken & (a < b ? LESS : a == b ? EQUAL : GREATER))) {
            pc++;
            continue;
          }
          goto jump;
        MATE_CASE_2JUMP8 {
        jump:
          b = (int8_t)*pc++;
          pc += b;
          if (b >= 0) continue;
          // Going back costs the bytes that are about to run again.
          budget += b;
          break;
        }

        MATE_CASE_BPUSH3 { PUSH(MATE_TYPE_BUFFER); top->buffer.var = &machine.buffers[embedded]; continue; }
        MATE_CASE_2BGET8 { buffer = &machine.buffers[*pc++]; b = a; bType = aType; goto readEntry; }
        MATE_CASE_2BGETI8 { PACKED_BUFFER(); NUMBER(PACKED_INDEX()); goto readEntry; }
        MATE_CASE_2BGETV8 {
          PACKED_BUFFER();
          VARIABLE(PACKED_INDEX());
        readEntry:
          if (bType != INTEGER) goto wrongType;
          if ((uint16_t)b >= buffer->size) goto outOfBounds;
          a = buffer->entries[b];
          aType = buffer->type;
          continue;
        }
        MATE_CASE_2BPUT8 { buffer = &machine.buffers[*pc++]; POPPED(); goto writeEntry; }
        MATE_CASE_2BPUTI8 { PACKED_BUFFER(); NUMBER(PACKED_INDEX()); goto writeEntry; }
        MATE_CASE_2BPUTV8 {
          PACKED_BUFFER();
          VARIABLE(PACKED_INDEX());
        writeEntry:
          if (bType != INTEGER) goto wrongType;
          if ((uint16_t)b >= MATE_BUF_LEN) goto outOfBounds;
          if (b < buffer->size && aType == buffer->type) {
            buffer->entries[b] = a;
            continue;
          }
          entry.type = aType;
          entry.value.var = a;
          TRY(call Buffer.set(context, buffer, b, &entry));
          break;
        }
        MATE_CASE_2BAPPEND8 {
          buffer = &machine.buffers[*pc++];
          entry.type = aType;
          entry.value.var = a;
          top = &entry;
        append:
          TRY(call Buffer.append(context, buffer, top));
          break;
        }
        MATE_CASE_2BTAIL8 {
          buffer = &machine.buffers[*pc++];
          if (buffer->size == 0) goto outOfBounds;
          a = buffer->entries[--buffer->size];
          aType = buffer->type;
          continue;
        }
        MATE_CASE_2BCOPY8 {
          buffer = &machine.buffers[*pc++];
          POP();
          if (top->type != MATE_TYPE_BUFFER) {
            call Buffer.clear(context, buffer);
            goto append;
          }
          memmove(buffer, top->buffer.var, sizeof *buffer);
          budget -= MATE_BUF_LEN;
          break;
        }
        MATE_CASE_2BCLEAR8 { call Buffer.clear(context, &machine.buffers[*pc++]); budget -= MATE_BUF_LEN; break; }
        MATE_CASE_SELF { GIVE(TOS_NODE_ID); }
        MATE_CASE_RANDOM { budget -= MATE_BUFFER_COST; GIVE(call Random.rand16()); }
        MATE_CASE_2BSIZE8 { GIVE(machine.buffers[*pc++].size); }
        MATE_CASE_2BFULL8 { GIVE(machine.buffers[*pc++].size == MATE_BUF_LEN); }
      }
      // Only what has just spent budget breaks out of the switch.
      if (budget <= 0) break;
    }
  leave:
    context->pc = pc - slice->code;
    machine.accumulator = a;
    machine.accumulatorType = aType;
    slice->budget = budget;
    return outcome;

  underflow: cause = MATE_ERROR_STACK_UNDERFLOW; goto fail;
  overflow: cause = MATE_ERROR_STACK_OVERFLOW; goto fail;
  wrongType: cause = MATE_ERROR_TYPE_CHECK; goto fail;
  unordered: cause = MATE_ERROR_INVALID_TYPE; goto fail;
  outOfBounds: cause = MATE_ERROR_INDEX_OUT_OF_BOUNDS; goto fail;
  divisionByZero: cause = MATE_ERROR_ARITHMETIC;
  fail:
    context->pc = pc - slice->code;
    call Error.error(context, cause);
    return MATE_RUN_PAUSED;
  }
#endif

  command int16_t Interpreter.run(MateContext* context, MateSlice* slice) {
    if (context != machine.context) {
      exchangeFrame(machine.context);
      exchangeFrame(context);
      machine.context = context;
    }
    return interpret(context, slice);
  }
}
