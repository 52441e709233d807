#include "SchemeMemory.h"

/**
 * Lays out memory for each new program:
 *
 *   | globals:8 | follows:8 | own code:16 | entry:16 | literals | library | procedures | top level |
 *
 * A program of the REPL follows another and keeps its data. It ends in the tag of that one.
 */
module MSchemeLoaderP {
  provides interface MateVerifier as Verifier;
  uses interface MateCapsuleStore as Store;
}
implementation {
  enum { END = (MATE_STORE_CAPSULES * MATE_RECORD_MAX - sizeof(MateRecord)) & ~1 };

  uint16_t runningTag;
  uint8_t pending;
  bool verifying;

  uint8_t faultOf(const uint8_t* code, uint16_t length) {
    if (length <= SCHEME_HEADER_SIZE || code[SCHEME_GLOBALS_AT] < MATE_CONTEXT_NUM) {
      return MATE_ERROR_INVALID_INSTRUCTION;
    }
    if (*(SchemeSlot*)(code + SCHEME_ENTRY_AT) >= length) {
      return MATE_ERROR_INSTRUCTION_RUNOFF;
    }
    return length + 2 * code[SCHEME_GLOBALS_AT] + SCHEME_LEAST_ROOM > MATE_CAPSULE_SIZE
               ? MATE_ERROR_OUT_OF_MEMORY
               : SCHEME_NO_FAULT;
  }

  task void judge() {
    if (verifying) {
      verifying = FALSE;
      signal Verifier.verdict(pending == SCHEME_NO_FAULT, pending, 0);
    }
  }

  command void Verifier.verify(const uint8_t* code, uint16_t length) {
    pending = faultOf(code, length);
    verifying = TRUE;
    post judge();
  }

  command void Verifier.cancel() { verifying = FALSE; }

  // This cannot wait for the reboot: the next download may reach into what was the stack.
  event void Store.changed() {
    MateRecord* record = call Store.live(0);
    uint8_t* code;
    uint16_t length;
    bool follows;
    scheme.continues = FALSE;
    if (record == NULL || faultOf((uint8_t*)record->code, record->header.dataSize) != SCHEME_NO_FAULT) {
      scheme.base = NULL;
      return;
    }
    code = (uint8_t*)record->code;
    length = record->header.dataSize;
    follows = code[SCHEME_FOLLOWS_AT];
    scheme.continues = follows && scheme.base != NULL && !scheme.stranded &&
                       *(SchemeSlot*)(code + length - 2) == runningTag &&
                       code[SCHEME_GLOBALS_AT] == scheme.globalCount;
    runningTag = mateSealOf(record)->tag;
    scheme.base = code;
    scheme.length = length;
    scheme.globalCount = code[SCHEME_GLOBALS_AT];
    scheme.globals = schemeAt(END) - scheme.globalCount;
    scheme.bottom = schemeAt((MATE_RECORD_MAX + sizeof(MateSeal) + length + 1) & ~1) + SCHEME_GUARD_SLOTS;
    scheme.top = scheme.bottom;
    if (scheme.continues) {
      schemeCollect();
      scheme.continues = scheme.heap > scheme.bottom + SCHEME_SPARE_SLOTS + 1;
    }
    scheme.stranded = follows && !scheme.continues;
  }

  event void Store.changing() {}
  event void Store.installed(uint8_t capsule) {}
}
