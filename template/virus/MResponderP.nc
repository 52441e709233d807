#include "MateEdition.h"

module MResponderP {
  provides interface MateResponder as Responder;
  uses {
    interface MateCapsuleStore as Store;
    interface Timer<TMilli>;
    interface MateSender as Radio;
    interface Random;
  }
}
implementation {
  // The first wait lets one of several responders go first; the gap lets others speak.
  enum { FIRST_WAIT_TICKS = MVIRUS_CAPSULE_TIMER, GAP_TICKS = 4 };

  bool responding;
  uint8_t capsule;
  uint8_t owed[MVIRUS_BITMASK_SIZE];

  command void Responder.offer(uint8_t which, const uint8_t* mask) {
    uint8_t i;
    if (responding ? which != capsule : call Store.live(which) == NULL) {
      return;
    }
    for (i = 0; i < sizeof owed; i++) {
      owed[i] = (responding ? owed[i] : 0) | (mask == NULL ? 0xFF : mask[i]);
    }
    if (!responding) {
      responding = TRUE;
      capsule = which;
      call Timer.startOneShot(call Random.rand16() % FIRST_WAIT_TICKS);
    }
  }

  command void Responder.overheard(uint8_t which, uint8_t piece) {
    if (which == capsule) {
      mateDropPiece(owed, piece);
    }
  }

  command void Responder.stop() { responding = FALSE; }

  event void Timer.fired() { call Radio.request(); }

  event void Radio.compose(MatePacket* packet) {
    MateCapsuleChunkMsg* message = packet->payload;
    MateRecord* record = call Store.live(capsule);
    uint8_t piece;
    uint16_t offset;
    uint16_t left;
    if (!responding || record == NULL ||
        (piece = mateFirstPiece(owed, matePiecesOf(record))) == matePiecesOf(record)) {
      responding = FALSE;
      return;
    }
    mateDropPiece(owed, piece);
    offset = sizeof(MateCapsuleName) + (uint16_t)piece * MVIRUS_CHUNK_SIZE;
    left = mateRecordSize(record) - offset;
    memcpy(message, &record->name, sizeof record->name);
    message->piece = piece;
    message->tag = mateTagOf(record);
    memcpy(message->chunk, (uint8_t*)record + offset,
           left < MVIRUS_CHUNK_SIZE ? left : MVIRUS_CHUNK_SIZE);
    packet->am = AM_MATECAPSULECHUNKMSG;
    packet->length = sizeof *message;
  }

  event void Radio.sent() { call Timer.startOneShot(GAP_TICKS); }

  event void Store.changing() {}
  event void Store.installed(uint8_t which) {}
  event void Store.changed() {}
}
