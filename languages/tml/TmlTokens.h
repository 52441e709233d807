// Token objects, messages and gradients.
#ifndef TML_TOKENS_H
#define TML_TOKENS_H

#include "TmlPools.h"

// A generation is a version and its source. The higher version wins, and then the higher source.
typedef struct {
  uint16_t source;
  uint16_t version;
  uint16_t parent;
  uint8_t hops;  // one more than the distance; 0 until the gradient has come
  bool relayed;
} TmlGradient;

typedef struct {
  uint16_t viaSub;
  uint8_t via;
  uint8_t aggregator;
} TmlRoute;

enum { TML_GRADIENT_WORDS = sizeof(TmlGradient) / 2, TML_ROUTE_WORDS = sizeof(TmlRoute) / 2 };

static const TmlToken* tmlToken(uint8_t number) { return tmlTokenIn(tml.image, number); }

static bool tmlIsBase(uint8_t token) { return token >= TML_BASE_RECEIVE; }

static bool tmlCanReceive(uint8_t token) { return tmlIsBase(token) || tmlToken(token) != NULL; }

// The object of a token that exists, made if need be. NULL if the store is full.
static TmlRecord* tmlObject(TmlName name) {
  const TmlToken* token = tmlToken(name.token);
  TmlRecord* object = tmlFind(&tml.store, TML_OBJECT, name);
  return object != NULL ? object
                        : tmlAppend(&tml.store, TML_OBJECT, name, token->storedWords + (token->isGradient ? TML_GRADIENT_WORDS : 0));
}

// NULL if it has not come.
static TmlGradient* tmlGradient(TmlName name) {
  TmlRecord* object = tmlFind(&tml.store, TML_OBJECT, name);
  TmlGradient* gradient = object != NULL && tmlToken(name.token)->isGradient ? (TmlGradient*)object->data : NULL;
  return gradient != NULL && gradient->hops != 0 ? gradient : NULL;
}

static TmlGradient* tmlGradientOf(const TmlRoute* route) {
  TmlName via = {route->viaSub, route->via};
  return tmlGradient(via);
}

// Queues the arguments behind so many words of zeros. NULL if the queue is full.
static TmlRecord* tmlQueue(uint8_t kind, TmlName name, uint8_t front, const void* arguments, uint8_t count) {
  TmlRecord* message = tmlAppend(&tml.queue, kind, name, front + count);
  if (message != NULL) {
    memcpy(message->data + front, arguments, 2 * count);
  }
  return message;
}

// Sends a value one step toward the gradient's source. FALSE if there is no room for it just now.
static bool tmlReturn(TmlName name, const TmlRoute* route, const void* arguments, uint8_t count, uint8_t hops, bool aggregated) {
  TmlGradient* gradient = tmlGradientOf(route);
  bool combines = route->aggregator != 0 && !aggregated;
  TmlRecord* message;
  if (gradient == NULL) {
    return TRUE;
  }
  if (!aggregated && !tmlAdmits(TML_TIME_WORDS + TML_ROUTE_WORDS + count)) {
    return FALSE;
  }
  if (!combines && gradient->hops == 1) {
    return tmlQueue(TML_READY, name, 0, arguments, count) != NULL;
  }
  message = tmlQueue(combines ? TML_COMBINING : TML_RETURN, name, TML_ROUTE_WORDS, arguments, count);
  if (message != NULL) {
    message->extra = hops;
    memcpy(message->data, route, sizeof *route);
  }
  return message != NULL;
}

#endif
