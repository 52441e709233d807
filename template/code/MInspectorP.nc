#include "Mate.h"
#include "MateCrc.h"

module MInspectorP {
  provides interface MateInspector as Inspector;
  uses interface MateVerifier as Verifier;
}
implementation {
  MateRecord* record;

  task void checkSeal() {
    MateSeal* seal;
    if (record == NULL) {
      return;
    }
    seal = mateSealOf(record);
    if (mateCrc(0, (uint8_t*)record, mateRecordSize(record) - sizeof seal->check) != seal->check) {
      signal Inspector.verdict(MATE_VERDICT_BAD_SEAL, 0, 0);
    } else if (seal->fingerprint != MATE_FINGERPRINT) {
      signal Inspector.verdict(MATE_VERDICT_OTHER_VM, 0, 0);
    } else {
      call Verifier.verify((uint8_t*)record->code, record->header.dataSize);
    }
  }

  command void Inspector.inspect(MateRecord* whole) {
    record = whole;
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
