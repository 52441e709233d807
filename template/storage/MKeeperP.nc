#include "Mate.h"
#include "MateCrc.h"

/**
 * Storage has two banks, and a save goes to the one that does not hold the program:
 *
 *   | format | sequence | fingerprint:32 | length:16 | crc:16 | records ... |
 *
 * A save first clears the bank's format byte and sets it last of all. So a cut at any point leaves
 * the old bank as the newest valid one, or the new bank whole.
 */
module MKeeperP {
  provides interface MateKeeper as Keeper;
  uses {
    interface MateCapsuleStore as Store;
    interface MateStorage as Storage;
    interface Boot;
  }
}
implementation {
  enum { FORMAT = 1, PIECE = 16 };
  enum { FIRST_HEADER, SECOND_HEADER, HEADER, RECORD_START, RECORD_REST, IDLE, RECORDS, SEALING, VALIDATING };

  uint8_t state;
  uint8_t bank;
  uint8_t sequence;
  bool triedOther;
  bool dirty;
  bool spoilt;
  MateBankHeader header;
  uint16_t done;
  uint16_t crc;
  uint8_t capsule;
  uint16_t offset;
  uint8_t piece[PIECE];

  uint16_t startOf(uint8_t which) { return which * MATE_BANK_SIZE; }

  bool isValid() { return header.format == FORMAT && header.fingerprint == MATE_FINGERPRINT; }

  void readHeader(uint8_t which, uint8_t next) {
    state = next;
    bank = which;
    call Storage.read(startOf(which), &header, sizeof header);
  }

  void readOn(uint8_t next, uint16_t at, uint16_t length) {
    state = next;
    call Storage.read(startOf(bank) + sizeof header + done + at, (uint8_t*)call Store.download() + at, length);
  }

  event void Boot.booted() { readHeader(0, FIRST_HEADER); }

  void giveUpBank() {
    call Store.abandon();
    if (triedOther) {
      state = IDLE;
    } else {
      triedOther = TRUE;
      readHeader(!bank, HEADER);
    }
  }

  void restoreNext() {
    if (done < header.length && call Store.room() >= MATE_RECORD_OVERHEAD) {
      readOn(RECORD_START, 0, sizeof(MateRecord));
    } else if (done == header.length && crc == header.crc) {
      sequence = header.sequence;
      call Store.commit(TRUE);
      state = IDLE;
    } else {
      giveUpBank();
    }
  }

  void restoreStep(bool readWell) {
    MateRecord* record = call Store.download();
    if (state == FIRST_HEADER) {
      sequence = header.sequence;
      spoilt = !readWell || !isValid();
      readHeader(1, SECOND_HEADER);
    } else if (state == SECOND_HEADER) {
      readHeader(readWell && isValid() && (spoilt || (int8_t)(header.sequence - sequence) > 0), HEADER);
    } else if (!readWell || !isValid()) {
      giveUpBank();
    } else if (state == HEADER) {
      done = crc = 0;
      restoreNext();
    } else if (state == RECORD_REST) {
      crc = mateCrc(crc, (uint8_t*)record, mateRecordSize(record));
      done += mateRecordSize(record);
      call Store.stage();
      restoreNext();
    } else if (record->name.capsuleNum < MATE_CAPSULE_NUM && record->header.dataSize <= MATE_CAPSULE_SIZE &&
               mateRecordSize(record) <= call Store.room()) {
      readOn(RECORD_REST, sizeof(MateRecord), mateRecordSize(record) - sizeof(MateRecord));
    } else {
      giveUpBank();
    }
  }

  task void reportSaved() { signal Keeper.saved(); }

  command void Keeper.save() {
    if (state == IDLE && dirty) {
      state = RECORDS;
      spoilt = FALSE;
      done = crc = offset = capsule = 0;
      header.format = 0;
      call Storage.write(startOf(!bank), &header, 1);
    } else if (state == IDLE) {
      post reportSaved();
    }
  }

  // Live records may move while a write is under way, so each piece is copied out first.
  void saveNextPiece() {
    MateRecord* record = NULL;
    uint16_t length;
    while (capsule < MATE_CAPSULE_NUM &&
           ((record = call Store.live(capsule)) == NULL || offset == mateRecordSize(record))) {
      capsule++;
      offset = 0;
    }
    if (capsule == MATE_CAPSULE_NUM) {
      state = SEALING;
      header.sequence = sequence + 1;
      header.fingerprint = MATE_FINGERPRINT;
      header.length = done;
      header.crc = crc;
      call Storage.write(startOf(!bank) + 1, (uint8_t*)&header + 1, sizeof header - 1);
      return;
    }
    length = mateRecordSize(record) - offset;
    length = length < PIECE ? length : PIECE;
    memcpy(piece, (uint8_t*)record + offset, length);
    crc = mateCrc(crc, piece, length);
    call Storage.write(startOf(!bank) + sizeof header + done, piece, length);
    offset += length;
    done += length;
  }

  void saveStep(bool writtenWell) {
    if (state == VALIDATING && writtenWell) {
      bank = !bank;
      sequence++;
      dirty = spoilt;
    } else if (writtenWell && !spoilt) {
      if (state == RECORDS) {
        saveNextPiece();
      } else {
        state = VALIDATING;
        header.format = FORMAT;
        call Storage.writeLast(startOf(!bank), &header, 1);
      }
      return;
    }
    state = IDLE;
    signal Keeper.saved();
    if (MATE_PERSIST && spoilt && call Store.isWhole()) {
      call Keeper.save();
    }
  }

  event void Storage.done(error_t result) {
    if (state < IDLE) {
      restoreStep(result == SUCCESS);
    } else {
      saveStep(result == SUCCESS);
    }
  }

  command bool Keeper.isRestoring() { return state < IDLE; }

  event void Store.changing() { spoilt = TRUE; }

  event void Store.installed(uint8_t which) { dirty = TRUE; }

  event void Store.changed() {
    if (MATE_PERSIST) {
      call Keeper.save();
    }
  }
}
