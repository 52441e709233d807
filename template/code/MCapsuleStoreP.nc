#include "MateEdition.h"

/**
 * Keeps capsules end to end in one arena, with room for every capsule at its largest:
 *
 *   | live and staged records, oldest first | download | free |
 *
 * Scripts are mostly far smaller than a capsule, so a whole new program fits beside the old one.
 */
module MCapsuleStoreP {
  provides interface MateCapsuleStore as Store;
}
implementation {
  enum { LIVE = 0, STAGED = MATE_CAPSULE_NUM, SLOTS = 2 * MATE_CAPSULE_NUM };

  uint8_t arena[MATE_STORE_CAPSULES * MATE_RECORD_MAX];
  uint16_t used;
  MateRecord* slots[SLOTS];
  bool changing;

  command MateRecord* Store.live(uint8_t capsule) { return slots[LIVE + capsule]; }

  command MateRecord* Store.newest(uint8_t capsule) {
    return slots[STAGED + capsule] != NULL ? slots[STAGED + capsule] : slots[LIVE + capsule];
  }

  command MateRecord* Store.download() { return (MateRecord*)(arena + used); }

  // A whole program's runtime keeps its data at the arena's end, in the room that its code leaves.
  command uint16_t Store.room() {
    uint16_t room = sizeof arena - used;
    return MATE_WHOLE_PROGRAM && room > MATE_RECORD_MAX ? MATE_RECORD_MAX : room;
  }

  void beginChange() {
    if (!changing) {
      changing = TRUE;
      signal Store.changing();
    }
  }

  void endChange() {
    if (changing) {
      changing = FALSE;
      signal Store.changed();
    }
  }

  // Closes the gap that the record leaves. The engine looks code up afresh for each time slice,
  // so live code may move between tasks.
  void discard(uint8_t slot) {
    uint8_t* gap = (uint8_t*)slots[slot];
    uint16_t size;
    uint8_t other;
    if (gap == NULL) {
      return;
    }
    size = mateRecordSize(slots[slot]);
    slots[slot] = NULL;
    used -= size;
    memmove(gap, gap + size, arena + used - gap);
    for (other = 0; other < SLOTS; other++) {
      if (slots[other] != NULL && (uint8_t*)slots[other] > gap) {
        slots[other] = (MateRecord*)((uint8_t*)slots[other] - size);
      }
    }
  }

  command void Store.makeRoom(uint8_t incoming, uint16_t size) {
    uint8_t capsule;
    for (capsule = 0; capsule < MATE_CAPSULE_NUM; capsule++) {
      if (call Store.room() < size && slots[STAGED + capsule] != NULL) {
        beginChange();
        discard(LIVE + capsule);
      }
    }
    // Only a store with no spare capsule gets here, and only when it is nearly full.
    if (call Store.room() < size) {
      beginChange();
      discard(STAGED + incoming);
      discard(LIVE + incoming);
    }
  }

  command void Store.stage() {
    uint8_t slot = STAGED + (call Store.download())->name.capsuleNum;
    uint16_t size = mateRecordSize(call Store.download());
    used += size;
    discard(slot);
    slots[slot] = (MateRecord*)(arena + used - size);
  }

  // Whether the companions of a staged capsule are new enough, if those in `going` go live.
  bool hasCompanions(MateRecord* record, const uint8_t* going) {
    const uint8_t* companions = (const uint8_t*)mateSealOf(record)->companions;
    MateEdition edition;
    uint8_t capsule;
    edition.version = record->name.version;
    edition.tag = mateTagOf(record);
    for (capsule = 0; capsule < MATE_CAPSULE_NUM; capsule++) {
      MateRecord* other = slots[(mateInSet(going, capsule) ? STAGED : LIVE) + capsule];
      if (mateInSet(companions, capsule) && mateCompare(&edition, other) > 0) {
        return FALSE;
      }
    }
    return TRUE;
  }

  command bool Store.isWhole() { return !changing; }

  command void Store.commit(bool restored) {
    uint8_t going[(MATE_CAPSULE_NUM + 7) / 8];
    uint8_t capsule = 0;
    bool any = FALSE;
    memset(going, 0xFF, sizeof going);
    // Holding one capsule back may hold back another, so each change starts the search again.
    while (capsule < MATE_CAPSULE_NUM) {
      MateRecord* record = slots[STAGED + capsule];
      if (mateInSet(going, capsule) && (record == NULL || !(restored || hasCompanions(record, going)))) {
        mateRemoveFromSet(going, capsule);
        capsule = 0;
      } else {
        capsule++;
      }
    }
    for (capsule = 0; capsule < MATE_CAPSULE_NUM; capsule++) {
      if (mateInSet(going, capsule)) {
        any = TRUE;
        beginChange();
        discard(LIVE + capsule);
        slots[LIVE + capsule] = slots[STAGED + capsule];
        slots[STAGED + capsule] = NULL;
        mateProbeInstalled(capsule | (restored ? MATE_RESTORED : 0), slots[capsule]->name.version);
        if (!restored) {
          signal Store.installed(capsule);
        }
      }
    }
    if (any) {
      endChange();
    }
  }

  command void Store.abandon() {
    uint8_t capsule;
    for (capsule = 0; capsule < MATE_CAPSULE_NUM; capsule++) {
      discard(STAGED + capsule);
    }
    endChange();
  }
}
