#include "MateEdition.h"

module MRequesterP {
  provides interface MateRequester as Requester;
  uses {
    interface MateCapsuleStore as Store;
    interface MateInspector as Inspector;
    interface Timer<TMilli>;
    interface MateSender as Radio;
    interface Random;
  }
}
implementation {
  enum { IDLE, GATHERING, INSPECTING };
  enum {
    FIRST_ASK_TICKS = 2 * MVIRUS_CAPSULE_TIMER,
    RETRY_TICKS = MVIRUS_CAPSULE_TIMER * MVIRUS_CAPSULE_TAU,
    ASKS = MVIRUS_CAPSULE_REPEAT,
    // How long a staged capsule waits for its companions, and the host for its next piece.
    PATIENCE_TICKS = 30 * 1024,
  };

  uint8_t state;
  MateEdition current;
  uint16_t source;
  uint8_t missing[MVIRUS_BITMASK_SIZE];
  uint8_t unanswered;
  bool progressing;

  // Other capsules that the source has newer. They go live together with the current one.
  uint8_t wantedSet[(MATE_CAPSULE_NUM + 7) / 8];

  // For each capsule, the complement of the tag that was last refused for good.
  uint16_t refusedTags[MATE_CAPSULE_NUM];

  void askAfter(uint16_t ticks) {
    call Timer.startOneShot(2 * MATE_LOW_POWER_LISTENING + ticks + (call Random.rand16() & (ticks - 1)));
  }

  void rest() {
    state = IDLE;
    progressing = FALSE;
    call Timer.startOneShot(PATIENCE_TICKS);
  }

  void begin(uint16_t from, const MateEdition* edition) {
    call Inspector.cancel();
    state = GATHERING;
    current = *edition;
    source = from;
    unanswered = 0;
    progressing = FALSE;
    memset(missing, 0xFF, sizeof missing);
    askAfter(FIRST_ASK_TICKS);
    signal Requester.started(edition->capsule);
  }

  bool isCurrent(const MateEdition* edition) {
    return state != IDLE && edition->capsule == current.capsule &&
           edition->version == current.version && edition->tag == current.tag;
  }

  bool isNews(const MateEdition* edition) {
    return mateCompare(edition, call Store.newest(edition->capsule)) > 0;
  }

  command bool Requester.hasRefused(const MateEdition* edition) {
    return refusedTags[edition->capsule] == (uint16_t)~edition->tag && edition->tag != 0xFFFF;
  }

  command bool Requester.isProgressing() { return progressing; }

  // Anyone can claim a version, so a download holds its place only while pieces arrive.
  command void Requester.want(uint16_t from, const MateEdition* edition) {
    if (!isNews(edition)) {
      return;
    }
    mateAddToSet(wantedSet, edition->capsule);
    if (isCurrent(edition)) {
      if (source != MATE_FROM_HOST && unanswered > 1) {
        source = from;
      }
    } else if (state == IDLE || (!progressing && unanswered > 1)) {
      begin(from, edition);
    }
  }

  void askForNext();

  void announce(uint8_t reason, uint8_t cause, uint16_t offset) {
    MateVerdictMsg why;
    why.version = current.version;
    why.capsuleNum = current.capsule;
    why.reason = reason;
    why.cause = cause;
    why.instruction = offset;
    signal Requester.judged(&why);
  }

  void store(uint8_t piece, const uint8_t* chunk) {
    uint16_t offset = sizeof(MateCapsuleName) + (uint16_t)piece * MVIRUS_CHUNK_SIZE;
    uint16_t end = offset + MVIRUS_CHUNK_SIZE;
    if (piece == 0) {
      uint16_t size = ((MateImageHeader*)chunk)->dataSize;
      if (size > MATE_CAPSULE_SIZE) {
        announce(MATE_VERDICT_TOO_LARGE, 0, 0);
        askForNext();
        return;
      }
      if (MATE_RECORD_OVERHEAD + size > call Store.room()) {
        call Store.makeRoom(current.capsule, MATE_RECORD_OVERHEAD + size);
        memset(missing, 0xFF, sizeof missing);
      }
    }
    if (end > call Store.room()) {
      // Only once piece 0 has told the size is it known that the cut-off part is padding.
      if (offset >= call Store.room() || (piece != 0 && mateHasPiece(missing, 0))) {
        return;
      }
      end = call Store.room();
    }
    memcpy((uint8_t*)call Store.download() + offset, chunk, end - offset);
    mateDropPiece(missing, piece);
  }

  bool isWhole() {
    uint8_t pieces;
    if (mateHasPiece(missing, 0)) {
      return FALSE;
    }
    pieces = matePiecesOf(call Store.download());
    return mateFirstPiece(missing, pieces) == pieces;
  }

  command void Requester.take(uint16_t from, const MateEdition* edition, uint8_t piece,
                              const uint8_t* chunk) {
    bool fromHost = from == MATE_FROM_HOST;
    if (!isNews(edition) || (!fromHost && call Requester.hasRefused(edition))) {
      return;
    }
    // The host outranks the radio, and its first piece always starts afresh.
    if (!isCurrent(edition) || (fromHost && piece == 0 && !mateHasPiece(missing, 0))) {
      if (progressing && !fromHost) {
        return;
      }
      begin(from, edition);
    }
    if (state != GATHERING || !mateHasPiece(missing, piece) ||
        (progressing && source == MATE_FROM_HOST && !fromHost)) {
      return;
    }
    source = from;
    unanswered = 0;
    progressing = TRUE;
    askAfter(RETRY_TICKS);
    store(piece, chunk);
    if (state == GATHERING && isWhole()) {
      MateRecord* record = call Store.download();
      record->name.version = current.version;
      record->name.capsuleNum = current.capsule;
      state = INSPECTING;
      call Timer.stop();
      call Inspector.inspect(record);
    }
  }

  event void Inspector.verdict(uint8_t reason, uint8_t cause, uint16_t offset) {
    current.tag = mateTagOf(call Store.download());
    if (reason == MATE_VERDICT_ACCEPTED) {
      if (isNews(&current)) {
        call Store.stage();
      }
    } else if (reason != MATE_VERDICT_BAD_SEAL) {
      // A bad seal may be the work of one forged piece, so only that edition gets another try.
      refusedTags[current.capsule] = ~current.tag;
    }
    if (reason != MATE_VERDICT_ACCEPTED) {
      announce(reason, cause, offset);
    }
    askForNext();
    if (reason == MATE_VERDICT_ACCEPTED && source == MATE_FROM_HOST) {
      bool live = mateCompare(&current, call Store.live(current.capsule)) == 0;
      announce(live ? MATE_VERDICT_RUNNING : reason, 0, 0);
    }
  }

  // Naming the edition that this mote has asks the source for whatever is newer.
  void askForNext() {
    MateEdition next;
    mateRemoveFromSet(wantedSet, current.capsule);
    for (next.capsule = 0; next.capsule < MATE_CAPSULE_NUM; next.capsule++) {
      if (source != MATE_FROM_HOST && mateInSet(wantedSet, next.capsule)) {
        MateRecord* have = call Store.newest(next.capsule);
        next.version = have == NULL ? 0 : have->name.version;
        next.tag = have == NULL ? 0 : mateTagOf(have);
        begin(source, &next);
        return;
      }
    }
    rest();
    call Store.commit(FALSE);
  }

  event void Timer.fired() {
    progressing = FALSE;
    if (state == IDLE) {
      call Store.abandon();
    } else if (source == MATE_FROM_HOST && unanswered == 0) {
      unanswered = ASKS;
      call Timer.startOneShot(PATIENCE_TICKS);
    } else if (unanswered++ < ASKS) {
      call Radio.request();
      askAfter(RETRY_TICKS);
    } else {
      memset(wantedSet, 0, sizeof wantedSet);
      askForNext();
      signal Requester.gaveUp();
    }
  }

  // Asking one neighbour keeps others, which may not hear it, from answering over it.
  event void Radio.compose(MatePacket* packet) {
    MateCapsuleStatusMsg* message = packet->payload;
    if (state == GATHERING) {
      message->version = current.version;
      message->capsuleNum = current.capsule;
      message->tag = current.tag;
      memcpy(message->bitmask, missing, sizeof missing);
      packet->destination = unanswered > ASKS / 2 ? MATE_BROADCAST : source;
      packet->am = AM_MATECAPSULESTATUSMSG;
      packet->length = sizeof *message;
    }
  }

  command void Requester.forgetHost() {
    if (source == MATE_FROM_HOST && state != INSPECTING) {
      rest();
      call Store.abandon();
    }
  }

  event void Radio.sent() {}
  event void Store.changing() {}
  event void Store.installed(uint8_t capsule) {}
  event void Store.changed() {}
}
