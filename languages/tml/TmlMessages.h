// The instructions that send a token somewhere, or ask about one.
#ifndef TML_MESSAGES_H
#define TML_MESSAGES_H

#include "TmlScheduler.h"

// A tick is 1/1024 s. Times are compared by their difference, which limits them to 12 days.
static uint32_t tmlTicksOf(int32_t ms) {
  uint32_t limited = ms < 0 ? 0 : ms > 0x3FFFFFFF ? 0x3FFFFFFF : ms;
  return limited + (limited * 3 + 124) / 125;
}

static void tmlQueueTimed(uint8_t kind, TmlName name, int32_t ms, const uint16_t* arguments, uint8_t count) {
  TmlRecord* message = tmlQueue(kind, name, TML_TIME_WORDS, arguments, count);
  if (tmlRequire(message, MATE_ERROR_TOKEN_QUEUE_FULL) != NULL) {
    tmlSetDue(message, tmlTicksOf(ms));
  }
}

static void tmlSchedule(TmlName name, int16_t priority, const uint16_t* arguments, uint8_t count) {
  TmlRecord* message = tmlQueue(TML_READY, name, 0, arguments, count);
  if (priority < tmlMachine.ceiling) {
    tmlMachine.ceiling = priority < 0 ? 0 : priority;
  }
  if (tmlRequire(message, MATE_ERROR_TOKEN_QUEUE_FULL) != NULL) {
    message->extra = tmlMachine.ceiling;
  }
}

static void tmlSubcall(TmlName name, const uint16_t* arguments, uint8_t count) {
  TmlRecord* message = tmlQueue(TML_CALLED, name, 0, arguments, count);
  if (tmlRequire(message, MATE_ERROR_TOKEN_QUEUE_FULL) != NULL) {
    message->extra = tmlSuspend().sub;
  }
}

// Says whether the gradient should go out.
static bool tmlEmit(TmlName name) {
  TmlRecord* object = tmlRequire(tmlObject(name), MATE_ERROR_TOKEN_STORE_FULL);
  TmlGradient* gradient;
  if (object == NULL) {
    return FALSE;
  }
  gradient = (TmlGradient*)object->data;
  gradient->version += gradient->hops != 0;
  gradient->source = TOS_NODE_ID;
  gradient->hops = 1;
  gradient->relayed = TRUE;
  return TRUE;
}

static bool tmlRelay(TmlName name) {
  TmlGradient* gradient = tmlGradient(name);
  if (gradient == NULL || gradient->relayed) {
    return FALSE;
  }
  return gradient->relayed = TRUE;
}

static bool tmlFits(uint8_t opcode, TmlName name, const TmlRoute* route, uint8_t count) {
  const TmlToken* token = tmlToken(name.token);
  switch (opcode) {
    case OP_2CALL8:
    case OP_2SUBCALL8: return token != NULL;
    case OP_2GEMIT8:
    case OP_2GRELAY8: return token != NULL && token->isGradient && count <= TML_MOST_RADIO_WORDS;
    case OP_2GRETURN8:
    case OP_2BROADCAST8:
      return tmlCanReceive(name.token) && count <= (route->aggregator != 0 ? 2 : TML_MOST_RADIO_WORDS);
    default: return tmlCanReceive(name.token);
  }
}

// To send NULL does nothing.
static void tmlSend(uint8_t opcode, uint8_t count) {
  const uint16_t* arguments = tmlPopWords(count);
  int32_t number = opcode == OP_2TIMED8 || opcode == OP_2URGENT8 ? tmlPop(opcode == OP_2TIMED8) : 0;
  TmlRoute route = {0, 0, 0};
  TmlName name;
  if (opcode == OP_2GRETURN8) {
    route.aggregator = tmlPop(FALSE);
    name = tmlPopName();
    route.via = name.token;
    route.viaSub = name.sub;
  }
  name = tmlPopName();
  if (tml.fault != TML_NO_FAULT || (name.token == 0 && opcode != OP_2SUBCALL8)) {
    return;
  }
  if (!tmlFits(opcode, name, &route, count)) {
    tmlFail(MATE_ERROR_INVALID_HANDLER);
  } else if (opcode == OP_2CALL8) {
    tmlEnter(name, arguments, count, tmlMachine.pc, tmlMachine.frame);
  } else if (opcode == OP_2SUBCALL8) {
    tmlSubcall(name, arguments, count);
  } else if (opcode == OP_2TIMED8) {
    tmlQueueTimed(TML_TIMED, name, number, arguments, count);
  } else if (opcode == OP_2SCHEDULE8 || opcode == OP_2URGENT8) {
    tmlSchedule(name, number, arguments, count);
  } else if (opcode == OP_2GRETURN8) {
    tmlReturn(name, &route, arguments, count, 0, FALSE);
  } else if ((opcode == OP_2BROADCAST8 || (opcode == OP_2GEMIT8 ? tmlEmit(name) : tmlRelay(name))) && tmlAdmits(count)) {
    tmlQueue(opcode == OP_2BROADCAST8 ? TML_BROADCAST : TML_GRADIENT, name, 0, arguments, count);
  }
}

// A subcall is not among these, since its caller would wait for ever.
static TmlRecord* tmlScheduled(TmlName name) {
  TmlRecord* message = tmlFind(&tml.queue, TML_READY, name);
  return message != NULL ? message : tmlFind(&tml.queue, TML_TIMED, name);
}

static void tmlAsk(uint8_t opcode) {
  TmlName name = tmlPopName();
  TmlGradient* gradient = tmlGradient(name);
  TmlRecord* message;
  switch (opcode) {
    case OP_ISSCHEDULED: tmlPush(tmlScheduled(name) != NULL); break;
    case OP_PRESENT: tmlPush(tmlFind(&tml.store, TML_OBJECT, name) != NULL); break;
    case OP_EVICT: tmlEvict(name); break;
    case OP_DIST: tmlPush(gradient == NULL ? -1 : gradient->hops - 1); break;
    case OP_VERSION: tmlPush(gradient == NULL ? -1 : gradient->version & 0x7FFF); break;
    default:
      while ((message = tmlScheduled(name)) != NULL) {
        tmlRemove(&tml.queue, message);
      }
      break;
  }
}

#endif
