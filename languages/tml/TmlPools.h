// The token store and the queue. Each keeps records end to end, oldest first.
#ifndef TML_POOLS_H
#define TML_POOLS_H

#include "TmlProgram.h"

enum {
  // In the store.
  TML_OBJECT,        // a TmlGradient if the token can be one, then its stored variables
  TML_CONTINUATION,  // sub: its number; extra: the frame; the pc, then the stack
  // For the scheduler, once their time has come. These start with that time, in two words.
  TML_TIMED,
  TML_WAKING,   // sub: a continuation
  TML_PARTIAL,  // a TmlRoute, then what has been aggregated so far
  // For the scheduler.
  TML_READY,      // extra: the priority
  TML_RESUMING,   // extra: the priority; sub: a continuation; its result
  TML_CALLED,     // extra: the continuation that waits for the result
  TML_COMBINING,  // a TmlRoute, then a value to aggregate
  // For the ports.
  TML_TO_HOST,
  TML_BROADCAST,
  TML_GRADIENT,
  TML_RETURN,  // extra: the hops so far; a TmlRoute, then the arguments
};

typedef struct {
  uint16_t sub;
  uint8_t token;
} TmlName;

typedef struct {
  uint16_t sub;
  uint8_t token;
  uint8_t kind;
  uint8_t extra;
  uint8_t words;
  uint16_t data[0];
} TmlRecord;

typedef struct {
  TmlRecord* first;
  TmlRecord* end;
  uint16_t* limit;
} TmlPool;

enum { TML_RECORD_WORDS = sizeof(TmlRecord) / 2, TML_TIME_WORDS = 2, TML_NO_FAULT = 0xFF };

struct {
  const uint8_t* image;  // NULL while there is no program to run
  uint16_t length;
  uint16_t tag;
  uint8_t fault;
  TmlPool store;  // the shared variables lie in front of its records
  TmlPool queue;
  uint16_t storeWords[TOKEN_STORE / 2];
  uint16_t queueWords[TOKEN_QUEUE / 2];
} tml;

#define TML_EACH(record, pool) \
  for (record = (pool).first; record != (pool).end; record = (TmlRecord*)(record->data + record->words))

static void tmlFail(uint8_t cause) {
  if (tml.fault == TML_NO_FAULT) {
    tml.fault = cause;
  }
}

static uint16_t tmlRoomIn(TmlPool* pool) { return pool->limit - (uint16_t*)pool->end; }

// A record of zeros, or NULL if there is no room.
static TmlRecord* tmlAppend(TmlPool* pool, uint8_t kind, TmlName name, uint8_t words) {
  TmlRecord* record = pool->end;
  if (tmlRoomIn(pool) < TML_RECORD_WORDS + words) {
    return NULL;
  }
  memset(record, 0, sizeof *record + 2 * words);
  record->sub = name.sub;
  record->token = name.token;
  record->kind = kind;
  record->words = words;
  pool->end = (TmlRecord*)(record->data + words);
  return record;
}

// The records behind it move down.
static void tmlRemove(TmlPool* pool, TmlRecord* record) {
  uint16_t* next = record->data + record->words;
  uint16_t bytes = (uint8_t*)pool->end - (uint8_t*)next;
  pool->end = (TmlRecord*)((uint8_t*)memmove(record, next, bytes) + bytes);
}

static TmlName tmlNameOf(const TmlRecord* record) {
  TmlName name = {record->sub, record->token};
  return name;
}

static bool tmlIsNamed(const TmlRecord* record, TmlName name) {
  return record->token == name.token && record->sub == name.sub;
}

static TmlRecord* tmlFind(TmlPool* pool, uint8_t kind, TmlName name) {
  TmlRecord* record;
  TML_EACH(record, *pool) {
    if (record->kind == kind && tmlIsNamed(record, name)) {
      return record;
    }
  }
  return NULL;
}

static TmlRecord* tmlOldest(uint8_t leastKind, uint8_t mostKind) {
  TmlRecord* record;
  TML_EACH(record, tml.queue) {
    if (record->kind >= leastKind && record->kind <= mostKind) {
      return record;
    }
  }
  return NULL;
}

// The radio may lose any message. So its traffic leaves a quarter of the queue to the program's own.
static bool tmlAdmits(uint8_t words) {
  return tmlRoomIn(&tml.queue) >= TOKEN_QUEUE / 8 + TML_RECORD_WORDS + words;
}

#endif
