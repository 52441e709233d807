// Chooses the next message, and starts its handler.
#ifndef TML_SCHEDULER_H
#define TML_SCHEDULER_H

#include "TmlMachine.h"

// A mote holds a partial result for one step less than its parent does, so that it arrives in time.
enum { TML_STEP_TICKS = 192, TML_DEEPEST_IN_STEP = 16 };

static bool tmlIsTimed(const TmlRecord* message) { return message->kind <= TML_PARTIAL; }

static TmlRecord* tmlEarliest() {
  TmlRecord* best = NULL;
  TmlRecord* message;
  TML_EACH(message, tml.queue) {
    if (tmlIsTimed(message) && (best == NULL || tmlTicksLeft(message) < tmlTicksLeft(best))) {
      best = message;
    }
  }
  return best;
}

static uint8_t tmlPriorityOf(const TmlRecord* message) {
  return message->kind <= TML_RESUMING ? message->extra : 0;
}

// What is due comes first, then the highest priority, and among equals the oldest.
static TmlRecord* tmlNextMessage() {
  TmlRecord* best = tmlEarliest();
  TmlRecord* message;
  if (best != NULL && tmlTicksLeft(best) <= 0) {
    return best;
  }
  best = NULL;
  TML_EACH(message, tml.queue) {
    if (!tmlIsTimed(message) && message->kind < TML_TO_HOST && (best == NULL || tmlPriorityOf(message) > tmlPriorityOf(best))) {
      best = message;
    }
  }
  return best;
}

// The value that has been aggregated so far, with its width, or NULL.
static uint16_t* tmlPartialValue(uint8_t* words) {
  enum { FRONT = TML_TIME_WORDS + TML_ROUTE_WORDS };
  TmlRecord* message;
  TML_EACH(message, tml.queue) {
    if (message->kind == TML_PARTIAL && tmlIsNamed(message, tmlMachine.combinedName) &&
        memcmp(message->data + TML_TIME_WORDS, &tmlMachine.combinedRoute, sizeof(TmlRoute)) == 0) {
      *words = message->words - FRONT;
      return message->data + FRONT;
    }
  }
  return NULL;
}

// Takes the route and the value, which has one or two words. A child's has had its wait already.
static void tmlCombine(TmlName name, uint16_t* data, uint8_t words, bool fromChild) {
  TmlName aggregator = {0, ((TmlRoute*)data)->aggregator};
  TmlGradient* gradient = tmlGradientOf((TmlRoute*)data);
  uint16_t* soFar;
  uint8_t width;
  tmlMachine.combinedName = name;
  tmlMachine.combinedRoute = *(TmlRoute*)data;
  soFar = tmlPartialValue(&width);
  if (soFar != NULL) {
    uint16_t* arguments = memcpy(data + TML_ROUTE_WORDS - width, soFar, 2 * width);
    tmlMachine.combining = TRUE;
    tmlEnter(aggregator, arguments, 2 * width, 0, 0);
  } else if (gradient != NULL) {
    TmlRecord* partial = tmlQueue(TML_PARTIAL, name, TML_TIME_WORDS, data, words);
    if (tmlRequire(partial, MATE_ERROR_TOKEN_QUEUE_FULL) != NULL) {
      uint8_t steps = !fromChild && gradient->hops < TML_DEEPEST_IN_STEP ? TML_DEEPEST_IN_STEP + 1 - gradient->hops : 1;
      tmlSetDue(partial, steps * TML_STEP_TICKS);
    }
  }
}

// The stack is free between handlers, so the message waits there while the queue changes.
static void tmlDispatch(TmlRecord* message) {
  TmlRecord head = *message;
  TmlName name = tmlNameOf(message);
  uint8_t skipped = tmlIsTimed(message) ? TML_TIME_WORDS : 0;
  uint8_t count = head.words - skipped < TML_STACK_WORDS ? head.words - skipped : TML_STACK_WORDS;
  uint16_t* data = memcpy(tmlMachine.stack, message->data + skipped, 2 * count);
  tmlRemove(&tml.queue, message);
  tmlMachine.ceiling = TML_HIGHEST_PRIORITY;
  tmlMachine.combining = FALSE;
  if (head.kind == TML_RESUMING || head.kind == TML_WAKING) {
    memcpy(&tmlMachine.result, data, sizeof tmlMachine.result);
    tmlResume(name);
  } else if (head.kind == TML_COMBINING) {
    tmlCombine(name, data, count, head.extra != 0);
  } else if (head.kind == TML_PARTIAL) {
    tmlReturn(name, (TmlRoute*)data, data + TML_ROUTE_WORDS, count - TML_ROUTE_WORDS, 0, TRUE);
  } else if (!tmlIsBase(name.token)) {
    tmlEnter(name, data, count, 0, head.kind == TML_CALLED ? head.extra : 0);
  } else if (TOS_NODE_ID == 0) {
    tmlQueue(TML_TO_HOST, name, 0, data, count < TML_MOST_BASE_WORDS ? count : TML_MOST_BASE_WORDS);
  }
}

static void tmlEvictNow(TmlName name) {
  TmlRecord* object = tmlFind(&tml.store, TML_OBJECT, name);
  if (object != NULL) {
    tmlRemove(&tml.store, object);
  }
}

// A token that is running is evicted when its outermost run ends.
static void tmlEvict(TmlName name) {
  uint16_t* running = NULL;
  uint8_t frame = tmlMachine.frame;
  for (;;) {
    TmlName each = tmlNameOfFrame(frame);
    running = each.token == name.token && each.sub == name.sub ? tmlMachine.stack + frame : running;
    if (frame == 0) {
      break;
    }
    frame = tmlMachine.stack[frame + 1] >> 8;
  }
  if (running != NULL) {
    *running |= TML_EVICTED;
  } else {
    tmlEvictNow(name);
  }
}

static void tmlLeave() {
  uint16_t* frame = tmlMachine.stack + tmlMachine.frame;
  uint8_t link = frame[1] >> 8;
  uint16_t* soFar;
  uint8_t width;
  if (frame[0] & TML_EVICTED) {
    tmlEvictNow(tmlNameOfFrame(tmlMachine.frame));
  }
  tmlMachine.top = tmlMachine.frame;
  if (tmlMachine.frame != 0) {
    tmlMachine.pc = frame[0] & ~TML_EVICTED;
    tmlMachine.frame = link;
  } else if (link != 0) {
    tmlQueueResult(link, tmlMachine.result, 0);
  } else if (tmlMachine.combining && (soFar = tmlPartialValue(&width)) != NULL) {
    memcpy(soFar, &tmlMachine.result, 2 * width);
  }
}

#endif
