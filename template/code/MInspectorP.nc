#include "Mate.h"
#if MATE_KEYED
#include "MateCmac.h"
#include "MateKey.h"
#else
#include "MateCrc.h"
#endif

module MInspectorP {
  provides interface MateInspector as Inspector;
  uses interface MateVerifier as Verifier;
}
implementation {
  MateRecord* record;
  uint16_t checkedTo;

#if MATE_KEYED
  enum { BYTES_PER_TASK = MATE_AES_BLOCK };

  MateCmac mac;

  // The type in front keeps a packet's MAC from ever passing for a capsule's.
  void beginCheck() {
    uint8_t type = AM_MATECAPSULEMSG;
    mateCmacBegin(&mac);
    mateCmacAdd(&mac, mateKey, &type, 1);
  }

  void addToCheck(const uint8_t* bytes, uint8_t length) { mateCmacAdd(&mac, mateKey, bytes, length); }

  bool matches(MateSeal* seal) {
    mateCmacFinish(&mac, mateKey);
    return mateCmacMatches(&mac, (uint8_t*)&seal->check, sizeof *seal - offsetof(MateSeal, check));
  }
#else
  enum { BYTES_PER_TASK = 200 };

  uint16_t crc;

  void beginCheck() { crc = 0; }

  void addToCheck(const uint8_t* bytes, uint8_t length) { crc = mateCrc(crc, bytes, length); }

  bool matches(MateSeal* seal) { return seal->check == crc; }
#endif

  task void checkSeal() {
    MateSeal* seal;
    uint16_t left;
    if (record == NULL) {
      return;
    }
    seal = mateSealOf(record);
    left = (uint8_t*)&seal->check - (uint8_t*)record - checkedTo;
    if (left != 0) {
      uint8_t length = left < BYTES_PER_TASK ? left : BYTES_PER_TASK;
      addToCheck((uint8_t*)record + checkedTo, length);
      checkedTo += length;
      post checkSeal();
    } else if (!matches(seal)) {
      signal Inspector.verdict(MATE_VERDICT_BAD_SEAL, 0, 0);
    } else if (seal->fingerprint != MATE_FINGERPRINT) {
      signal Inspector.verdict(MATE_VERDICT_OTHER_VM, 0, 0);
    } else {
      call Verifier.verify((uint8_t*)record->code, record->header.dataSize);
    }
  }

  command void Inspector.inspect(MateRecord* whole) {
    record = whole;
    checkedTo = 0;
    beginCheck();
    post checkSeal();
  }

  command void Inspector.cancel() {
    record = NULL;
    call Verifier.cancel();
  }

  event void Verifier.verdict(bool sound, uint8_t cause, uint16_t offset) {
    signal Inspector.verdict(sound ? MATE_VERDICT_ACCEPTED : MATE_VERDICT_BAD_CODE, cause, offset);
  }
}
