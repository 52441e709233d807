// The types that every component of a VM shares.
#ifndef MATE_H
#define MATE_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "MateConstants.h"
#include "MateMessages.h"
#include "MatePlatform.h"

// Names of TinyOS 1.x that functions written from the Manual use. SUCCESS is 0, as in TinyOS 2.
typedef error_t result_t;
#define rcombine ecombine
#define TOS_LOCAL_ADDRESS TOS_NODE_ID
enum { DBG_USR1, DBG_USR2, DBG_USR3, DBG_TEMP, DBG_ERROR };

typedef uint8_t MateOpcode;
typedef uint16_t MateHandlerLength;
typedef uint16_t MateCapsuleOption;
typedef uint16_t MateCapsuleLength;
typedef uint32_t MateCapsuleVersion;

typedef struct {
  uint8_t type;
  uint8_t size;
  int16_t entries[MATE_BUF_LEN];
} MateDataBuffer;

typedef struct {
  int16_t var;
} MateValueVariable;

typedef struct {
  MateDataBuffer* var;
} MateBufferVariable;

typedef struct {
  uint8_t type;
  union {
    MateValueVariable value;
    MateBufferVariable buffer;
  };
} MateStackVariable;

typedef struct {
  uint8_t sp;
  MateStackVariable stack[MATE_OPDEPTH];
} MateOperandStack;

typedef struct {
  struct MateContext* next;
} list_link_t;

typedef list_link_t list_t;

typedef struct {
  list_t queue;
} MateQueue;

enum { MATE_LOCK_BYTES = (MATE_LOCK_COUNT + 7) / 8 };

typedef struct MateContext {
  uint16_t pc;
  uint8_t state;
  uint8_t which;
  uint8_t rootHandler;
  uint8_t currentHandler;
  uint8_t heldSet[MATE_LOCK_BYTES];
  uint8_t releaseSet[MATE_LOCK_BYTES];
  uint8_t acquireSet[MATE_LOCK_BYTES];
  list_link_t link;
  MateQueue* queue;
  MateOperandStack opStack;
} MateContext;

typedef struct {
  MateContext* holder;
} MateLock;

typedef struct {
  MateCapsuleOption options;
  MateCapsuleLength dataSize;
  int8_t data[MATE_CAPSULE_SIZE];
} MateCapsule;

typedef struct {
  uint8_t length;
  int8_t data[MATE_NETWORK_DATA_SIZE];
} MateNetworkStruct;

typedef struct {
  uint8_t type;
  MateNetworkStruct data;
} MateStructMsg;

// A capsule as it is stored. The seal follows the code and covers everything before its check.
typedef nx_struct {
  MateCapsuleName name;
  MateImageHeader header;
  nx_uint8_t code[0];
} MateRecord;

enum {
  MATE_BROADCAST = 0xFFFF,
  MATE_FROM_HOST = 0xFFFF,
  MATE_RECORD_OVERHEAD = sizeof(MateRecord) + sizeof(MateSeal),
  MATE_RECORD_MAX = MATE_RECORD_OVERHEAD + MATE_CAPSULE_SIZE,
};

typedef struct {
  uint16_t destination;
  uint8_t am;
  uint8_t length;
  void* payload;
} MatePacket;

// One turn of one context. A unit of budget is about what a byte of plain code takes to run.
typedef struct {
  const uint8_t* code;
  uint16_t length;
  int16_t budget;
} MateSlice;

enum { MATE_RUN_PAUSED = -1, MATE_RUN_HALTED = -2 };

// Channels of MSendFunctionsC.
enum { MATE_SEND_SERIAL, MATE_SEND_RADIO, MATE_SEND_ROUTED, MATE_SEND_CHANNELS };

enum { MATE_INTERCEPT_PASS, MATE_INTERCEPT_TAKEN, MATE_INTERCEPT_LATER };

// A routed packet is a buffer, or a type and a message which the root hands to the PC on its own.
static inline void* mateEnclose(MatePacket* packet, uint8_t am, uint8_t length) {
  uint8_t* payload = packet->payload;
  packet->am = AM_MATEROUTEMSG;
  packet->length = 1 + length;
  payload[0] = am;
  return payload + 1;
}

static inline bool mateIsValue(uint8_t type) {
  return type >= MATE_TYPE_INTEGER && type < MATE_TYPE_END;
}

// Sets are arrays of bytes, least significant bit first.
static bool mateInSet(const uint8_t* set, uint8_t member) {
  return (set[member >> 3] >> (member & 7)) & 1;
}

static void mateAddToSet(uint8_t* set, uint8_t member) {
  set[member >> 3] |= 1 << (member & 7);
}

static void mateRemoveFromSet(uint8_t* set, uint8_t member) {
  set[member >> 3] &= ~(1 << (member & 7));
}

static inline uint16_t mateRecordSize(MateRecord* record) {
  return MATE_RECORD_OVERHEAD + record->header.dataSize;
}

static inline MateSeal* mateSealOf(MateRecord* record) {
  return (MateSeal*)((uint8_t*)record->code + record->header.dataSize);
}

#endif
