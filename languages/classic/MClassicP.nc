#include "MateArithmetic.h"
#include "MateInstructions.h"

/**
 * The stack machine of Mate 2.2. A user's own primitive may jump anywhere and leave anything on the
 * stack, so this loop relies on nothing that the verifier found.
 */
module MClassicP {
  provides interface MateInterpreter as Interpreter;
  uses {
    interface MateBuffer as Buffer;
    interface MateError as Error;
  }
}
implementation {
  MateStackVariable privates[MATE_CONTEXT_NUM][MATE_PRIVATE_COUNT];
  MateStackVariable shared[MATE_SHARED_COUNT];
  MateDataBuffer buffers[MATE_BUFFER_COUNT];

  command bool Interpreter.continues() { return FALSE; }

  command void Interpreter.reset() {
    uint8_t context;
    uint8_t slot;
    memset(shared, 0, sizeof shared);
    memset(buffers, 0, sizeof buffers);
    for (context = 0; context < MATE_CONTEXT_NUM; context++) {
      for (slot = 0; slot < MATE_PRIVATE_COUNT; slot++) {
        privates[context][slot].type = MATE_TYPE_INTEGER;
        privates[context][slot].value.var = 0;
      }
    }
  }

  // `add` on anything but two integers. The result replaces a; FALSE follows an error.
  bool addMixed(MateContext* context, MateStackVariable* a, MateStackVariable* b) {
    if (a->type == MATE_TYPE_BUFFER && b->type == MATE_TYPE_BUFFER) {
      call Buffer.concatenate(context, a->buffer.var, b->buffer.var);
      *a = *b;
    } else if (b->type == MATE_TYPE_BUFFER) {
      call Buffer.append(context, b->buffer.var, a);
      *a = *b;
    } else if (a->type == MATE_TYPE_BUFFER) {
      call Buffer.append(context, a->buffer.var, b);
    } else if ((a->type == MATE_TYPE_NONE) == (b->type == MATE_TYPE_NONE)) {
      call Error.error(context, MATE_ERROR_TYPE_CHECK);
    } else if (a->type == MATE_TYPE_NONE) {
      *a = *b;
    }
    return context->state == MATE_STATE_RUN;
  }

  bool isSame(MateStackVariable* a, MateStackVariable* b) {
    return a->type == MATE_TYPE_BUFFER ? a->buffer.var == b->buffer.var
                                       : a->value.var == b->value.var;
  }

// sp points past the top operand. Once POP has run, sp[0], sp[1], ... are the popped operands.
#define POP(count) if (sp - base < (count)) goto underflow; else sp -= (count)
#define ROOM(count) if (base + MATE_OPDEPTH - sp < (count)) goto overflow
#define EXPECT(index, tag) if (sp[index].type != MATE_TYPE_##tag) goto wrongType
#define EXPECT_VALUE() if (!mateIsValue(sp->type)) goto wrongType
#define ONE_INTEGER() POP(1); EXPECT(0, INTEGER); a = sp->value.var
#define TWO_INTEGERS() POP(2); EXPECT(0, INTEGER); EXPECT(1, INTEGER); TAKE_TWO()
#define TWO_ORDERED() POP(2); if (sp[0].type != sp[1].type || !mateIsValue(sp->type)) \
    goto unordered; TAKE_TWO()
#define TWO_ALIKE() POP(2); if (sp[0].type != sp[1].type) goto wrongType
#define TAKE_TWO() a = sp[0].value.var; b = sp[1].value.var
#define BUFFER_AND_INDEX(at) EXPECT(at, BUFFER); EXPECT(at + 1, INTEGER); \
    if ((uint16_t)sp[at + 1].value.var >= MATE_BUF_LEN) goto outOfBounds
#define GIVE(result) a = (result); goto pushInteger
#define HOLDING(lock) if (!mateInSet(context->heldSet, lock)) goto notHeld
// A buffer operation may raise an error, which is reported against the stored pc.
#define TRY(operation) context->pc = pc - code; budget -= MATE_BUFFER_COST; \
    if ((operation) != SUCCESS) return MATE_RUN_PAUSED

  command int16_t Interpreter.run(MateContext* context, MateSlice* slice) {
    const uint8_t* code = slice->code;
    const uint8_t* end = code + slice->length;
    const uint8_t* pc = code + context->pc;
    MateStackVariable* base = context->opStack.stack;
    MateStackVariable* sp = base + context->opStack.sp;
    MateStackVariable* locals = privates[context->which];
    int16_t budget = slice->budget;
    int16_t outcome = MATE_RUN_PAUSED;
    int16_t a;
    int16_t b;
    uint8_t cause;

    while (pc < end && budget > 0) {
      uint8_t opcode = *pc++;
      uint8_t embedded;
      budget -= 3;
      switch (opcode) {
        default:
          pc--;
          outcome = opcode;
          goto leave;
        MATE_CASE_HALT { return MATE_RUN_HALTED; }

        MATE_CASE_PUSHC6 { ROOM(1); GIVE(embedded); }
        MATE_CASE_2PUSHC10 { pc++; ROOM(1); GIVE((uint16_t)embedded << 8 | pc[-1]); }
        MATE_CASE_3PUSHC16 { pc += 2; ROOM(1); GIVE((uint16_t)pc[-2] << 8 | pc[-1]); }
        MATE_CASE_2JUMPS10 {
          uint16_t target = (uint16_t)embedded << 8 | *pc++;
          ONE_INTEGER();
          if (a > 0) {
            if (target >= slice->length) goto outOfBounds;
            pc = code + target;
          }
          continue;
        }

        MATE_CASE_GETLOCAL1 { goto getPrivate; }
        MATE_CASE_GETLOCAL3 { getPrivate: ROOM(1); *sp++ = locals[embedded]; continue; }
        MATE_CASE_SETLOCAL1 { goto setPrivate; }
        MATE_CASE_SETLOCAL3 { setPrivate: POP(1); EXPECT_VALUE(); locals[embedded] = *sp; continue; }
        MATE_CASE_GETVAR1 { goto getShared; }
        MATE_CASE_GETVAR4 {
        getShared:
          HOLDING(MATE_SHARED_LOCKS + embedded);
          ROOM(1);
          *sp++ = shared[embedded];
          continue;
        }
        MATE_CASE_SETVAR1 { goto setShared; }
        MATE_CASE_SETVAR4 {
        setShared:
          HOLDING(MATE_SHARED_LOCKS + embedded);
          POP(1);
          EXPECT_VALUE();
          shared[embedded] = *sp;
          continue;
        }
        MATE_CASE_BPUSH1 { goto pushBuffer; }
        MATE_CASE_BPUSH3 {
        pushBuffer:
          HOLDING(MATE_BUFFER_LOCKS + embedded);
          ROOM(1);
          sp->type = MATE_TYPE_BUFFER;
          sp++->buffer.var = &buffers[embedded];
          continue;
        }

        MATE_CASE_POP { POP(1); continue; }
        MATE_CASE_COPY { POP(1); ROOM(2); sp[1] = sp[0]; sp += 2; continue; }
        MATE_CASE_DEPTH { ROOM(1); GIVE(sp - base); }
        MATE_CASE_SWAP {
          MateStackVariable lower;
          POP(2);
          lower = sp[0];
          sp[0] = sp[1];
          sp[1] = lower;
          sp += 2;
          continue;
        }

        MATE_CASE_ADD {
          POP(2);
          if (sp[0].type == MATE_TYPE_INTEGER && sp[1].type == MATE_TYPE_INTEGER) {
            GIVE(mateAdd(sp[0].value.var, sp[1].value.var));
          }
          TRY(addMixed(context, sp, sp + 1) ? SUCCESS : FAIL);
          sp++;
          continue;
        }
        MATE_CASE_SUB { TWO_INTEGERS(); GIVE(mateSubtract(a, b)); }
        MATE_CASE_MUL { TWO_INTEGERS(); GIVE(mateMultiply(a, b)); }
        MATE_CASE_DIV {
          TWO_INTEGERS();
          if (b == 0) goto divisionByZero;
          budget -= MATE_DIVIDE_COST;
          GIVE(mateDivide(a, b));
        }
        MATE_CASE_MOD {
          TWO_INTEGERS();
          if (b == 0) goto divisionByZero;
          budget -= MATE_DIVIDE_COST;
          GIVE(mateRemainder(a, b));
        }
        MATE_CASE_EXP { TWO_INTEGERS(); budget -= MATE_POWER_COST; GIVE(matePower(b, a)); }
        MATE_CASE_LAND { TWO_INTEGERS(); GIVE(a & b); }
        MATE_CASE_LOR { TWO_INTEGERS(); GIVE(a | b); }
        MATE_CASE_LXOR { TWO_INTEGERS(); GIVE(a ^ b); }
        MATE_CASE_SHIFTL { TWO_INTEGERS(); GIVE((uint16_t)b < 16 ? (unsigned)a << b : 0); }
        MATE_CASE_AND { TWO_INTEGERS(); GIVE(a && b); }
        MATE_CASE_OR { TWO_INTEGERS(); GIVE(a || b); }
        MATE_CASE_EQV { TWO_INTEGERS(); GIVE(!a == !b); }
        MATE_CASE_IMP { TWO_INTEGERS(); GIVE(a || !b); }
        MATE_CASE_NOT { ONE_INTEGER(); GIVE(!a); }
        MATE_CASE_LNOT { ONE_INTEGER(); GIVE(~a); }
        MATE_CASE_INV { ONE_INTEGER(); GIVE(mateSubtract(0, a)); }
        MATE_CASE_EQ { TWO_ALIKE(); GIVE(isSame(sp, sp + 1)); }
        MATE_CASE_NEQ { TWO_ALIKE(); GIVE(!isSame(sp, sp + 1)); }
        MATE_CASE_LT { TWO_ORDERED(); GIVE(a < b); }
        MATE_CASE_LTE { TWO_ORDERED(); GIVE(a <= b); }
        MATE_CASE_GT { TWO_ORDERED(); GIVE(a > b); }
        MATE_CASE_GTE { TWO_ORDERED(); GIVE(a >= b); }

        MATE_CASE_BREAD {
          POP(2);
          BUFFER_AND_INDEX(0);
          TRY(call Buffer.get(context, sp->buffer.var, sp[1].value.var, sp));
          sp++;
          continue;
        }
        MATE_CASE_BGET {
          POP(2);
          BUFFER_AND_INDEX(0);
          TRY(call Buffer.get(context, sp->buffer.var, sp[1].value.var, sp + 1));
          sp += 2;
          continue;
        }
        MATE_CASE_BWRITE {
          POP(3);
          BUFFER_AND_INDEX(1);
          TRY(call Buffer.set(context, sp[1].buffer.var, sp[2].value.var, sp));
          continue;
        }
        MATE_CASE_BYANK { POP(2); BUFFER_AND_INDEX(0); a = sp[1].value.var; goto yank; }
        MATE_CASE_BHEAD { POP(1); EXPECT(0, BUFFER); a = 0; goto yank; }
        MATE_CASE_BTAIL {
          POP(1);
          EXPECT(0, BUFFER);
          a = sp->buffer.var->size - 1;
        yank:
          ROOM(2);
          TRY(call Buffer.yank(context, sp->buffer.var, a, sp + 1));
          sp += 2;
          continue;
        }
        MATE_CASE_BCOPY {
          POP(2);
          EXPECT(1, BUFFER);
          if (sp->type == MATE_TYPE_BUFFER) {
            memmove(sp[1].buffer.var, sp->buffer.var, sizeof(MateDataBuffer));
          } else {
            call Buffer.clear(context, sp[1].buffer.var);
            TRY(call Buffer.append(context, sp[1].buffer.var, sp));
          }
          continue;
        }
        MATE_CASE_BSORTA {
          POP(1);
          EXPECT(0, BUFFER);
          TRY(call Buffer.sortAscending(context, sp++->buffer.var));
          budget = 0;
          continue;
        }
        MATE_CASE_BSORTD {
          POP(1);
          EXPECT(0, BUFFER);
          TRY(call Buffer.sortDescending(context, sp++->buffer.var));
          budget = 0;
          continue;
        }

        MATE_CASE_PUNLOCK { b = FALSE; goto release; }
        MATE_CASE_UNLOCK {
          b = TRUE;
        release:
          ONE_INTEGER();
          if ((uint16_t)a >= MATE_LOCK_COUNT) goto noSuchLock;
          // Retaking a lock that the handler never had could close a cycle of waiting.
          if (mateInSet(context->heldSet, a)) {
            mateAddToSet(context->releaseSet, a);
            if (b) mateAddToSet(context->acquireSet, a);
          }
          continue;
        }
      }
    pushInteger:
      sp->type = MATE_TYPE_INTEGER;
      sp++->value.var = a;
    }
  leave:
    context->pc = pc - code;
    context->opStack.sp = sp - base;
    slice->budget = budget;
    return outcome;

  underflow: cause = MATE_ERROR_STACK_UNDERFLOW; goto fail;
  overflow: cause = MATE_ERROR_STACK_OVERFLOW; goto fail;
  wrongType: cause = MATE_ERROR_TYPE_CHECK; goto fail;
  unordered: cause = MATE_ERROR_INVALID_TYPE; goto fail;
  outOfBounds: cause = MATE_ERROR_INDEX_OUT_OF_BOUNDS; goto fail;
  divisionByZero: cause = MATE_ERROR_ARITHMETIC; goto fail;
  notHeld: cause = MATE_ERROR_INVALID_ACCESS; goto fail;
  noSuchLock: cause = MATE_ERROR_INVALID_LOCK;
  fail:
    context->pc = pc - code;
    call Error.error(context, cause);
    return MATE_RUN_PAUSED;
  }

}
