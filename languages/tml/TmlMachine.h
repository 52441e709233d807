// The stack of the one handler that is running, with the frames of its direct calls. A frame is
//
//   | evicted:1, the pc to return to:15 | the frame below:8, the token:8 | subtoken | arguments | locals |
//
// The lowest frame returns to 0, and in place of a frame names the continuation that waits for it.
// Code is not trusted, so no instruction can reach a frame's header or leave its own variables.
#ifndef TML_MACHINE_H
#define TML_MACHINE_H

#include "TmlTokens.h"

enum { TML_STACK_WORDS = TOKEN_STACK / 2, TML_EVICTED = 0x8000, TML_PROMPTLY = TML_HIGHEST_PRIORITY + 1 };

struct {
  uint16_t stack[TML_STACK_WORDS];
  uint8_t top;  // 0 while no handler is running
  uint8_t frame;
  uint16_t pc;
  int32_t result;
  uint8_t ceiling;  // the highest priority that keeps this run's messages in order
  uint32_t now;
  bool combining;  // the lowest frame is an aggregator's, and its result belongs to this route
  TmlName combinedName;
  TmlRoute combinedRoute;
} tmlMachine;

static void tmlPush(uint16_t word) {
  if (tmlMachine.top == TML_STACK_WORDS) {
    tmlFail(MATE_ERROR_STACK_OVERFLOW);
  } else {
    tmlMachine.stack[tmlMachine.top++] = word;
  }
}

// The words stay readable until the next push. After a fault there are none, and the caller must not look.
static uint16_t* tmlPopWords(uint8_t count) {
  if (tmlMachine.top < tmlMachine.frame + TML_FRAME_HEADER + count) {
    tmlFail(MATE_ERROR_STACK_UNDERFLOW);
    return tmlMachine.stack;
  }
  tmlMachine.top -= count;
  return tmlMachine.stack + tmlMachine.top;
}

static int32_t tmlPop(bool wide) {
  uint16_t* words = tmlPopWords(1 + wide);
  return wide ? (int32_t)((uint32_t)words[1] << 16 | words[0]) : (int16_t)words[0];
}

static void tmlPushValue(int32_t value, bool wide) {
  tmlPush(value);
  if (wide) {
    tmlPush((uint32_t)value >> 16);
  }
}

static TmlName tmlPopName() {
  uint16_t* words = tmlPopWords(2);
  TmlName name = {words[0], words[1]};
  return name;
}

static TmlName tmlNameOfFrame(uint8_t frame) {
  TmlName name = {tmlMachine.stack[frame + 2], tmlMachine.stack[frame + 1]};
  return name;
}

static TmlRecord* tmlRequire(TmlRecord* record, uint8_t cause) {
  if (record == NULL) {
    tmlFail(cause);
  }
  return record;
}

// NULL after a fault.
static uint16_t* tmlVariable(uint8_t space, uint16_t address, uint8_t words) {
  uint16_t* start = tml.storeWords;
  uint16_t size = (uint16_t*)tml.store.first - start;
  if (space == TML_LOCAL) {
    start = tmlMachine.stack + tmlMachine.frame + TML_FRAME_HEADER;
    size = tmlMachine.stack + tmlMachine.top - start;
  } else if (space == TML_STORED) {
    TmlName name = tmlNameOfFrame(tmlMachine.frame);
    TmlRecord* object = tmlRequire(tmlObject(name), MATE_ERROR_TOKEN_STORE_FULL);
    size = object == NULL ? 0 : tmlToken(name.token)->storedWords;
    start = object == NULL ? NULL : object->data + object->words - size;
  }
  if (address >= size || size - address < words) {
    tmlFail(MATE_ERROR_INDEX_OUT_OF_BOUNDS);
  }
  return tml.fault == TML_NO_FAULT ? start + address : NULL;
}

// Starts a handler on top of the stack. Arguments that are missing are zero.
static void tmlEnter(TmlName name, const uint16_t* arguments, uint8_t count, uint16_t returnPc, uint8_t link) {
  const TmlToken* token = tmlToken(name.token);
  uint16_t* frame = tmlMachine.stack + tmlMachine.top;
  if (token == NULL) {
    tmlFail(MATE_ERROR_INVALID_HANDLER);
    return;
  }
  if (returnPc == 0) {
    tmlMachine.pc = token->entry + 1;
  }
  if (tmlMachine.top + TML_FRAME_HEADER + token->frameWords > TML_STACK_WORDS) {
    tmlFail(MATE_ERROR_STACK_OVERFLOW);
  } else if (tmlRequire(tmlObject(name), MATE_ERROR_TOKEN_STORE_FULL) != NULL) {
    count = count < token->parameterWords ? count : token->parameterWords;
    memmove(frame + TML_FRAME_HEADER, arguments, 2 * count);
    memset(frame + TML_FRAME_HEADER + count, 0, 2 * (token->frameWords - count));
    frame[0] = returnPc;
    frame[1] = (uint16_t)link << 8 | name.token;
    frame[2] = name.sub;
    tmlMachine.frame = tmlMachine.top;
    tmlMachine.top += TML_FRAME_HEADER + token->frameWords;
    tmlMachine.pc = token->entry;
  }
}

// Moves the stack into the token store. Gives the continuation's name, whose sub is 0 after a fault.
static TmlName tmlSuspend() {
  TmlName name = {1, 0};
  TmlRecord* saved;
  while (tmlFind(&tml.store, TML_CONTINUATION, name) != NULL) {
    name.sub++;
  }
  saved = name.sub > 0xFF ? NULL : tmlAppend(&tml.store, TML_CONTINUATION, name, 1 + tmlMachine.top);
  if (tmlRequire(saved, MATE_ERROR_TOKEN_STORE_FULL) == NULL) {
    name.sub = 0;
    return name;
  }
  saved->extra = tmlMachine.frame;
  saved->data[0] = tmlMachine.pc;
  memcpy(saved->data + 1, tmlMachine.stack, 2 * tmlMachine.top);
  tmlMachine.top = 0;
  tmlMachine.combining = FALSE;
  return name;
}

static void tmlResume(TmlName name) {
  TmlRecord* saved = tmlFind(&tml.store, TML_CONTINUATION, name);
  if (saved != NULL) {
    tmlMachine.frame = saved->extra;
    tmlMachine.pc = saved->data[0];
    tmlMachine.top = saved->words - 1;
    memcpy(tmlMachine.stack, saved->data + 1, 2 * tmlMachine.top);
    tmlRemove(&tml.store, saved);
  }
}

static void tmlQueueResult(uint8_t continuation, int32_t result, uint8_t priority) {
  TmlName name = {continuation, 0};
  TmlRecord* message = tmlQueue(TML_RESUMING, name, 0, &result, sizeof result / 2);
  if (tmlRequire(message, MATE_ERROR_TOKEN_QUEUE_FULL) != NULL) {
    message->extra = priority;
  }
}

static void tmlSetDue(TmlRecord* message, uint32_t ticks) {
  uint32_t due = tmlMachine.now + ticks;
  memcpy(message->data, &due, sizeof due);
}

static int32_t tmlTicksLeft(const TmlRecord* message) {
  uint32_t due;
  memcpy(&due, message->data, sizeof due);
  return due - tmlMachine.now;
}

#endif
