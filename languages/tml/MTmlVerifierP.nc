#include "TmlProgram.h"

/** Checks a program's tables. Its instructions are checked as they run. */
module MTmlVerifierP {
  provides interface MateVerifier as Verifier;
}
implementation {
  enum { SOUND = 0xFF };

  uint8_t pending;
  bool verifying;

  uint8_t faultOf(const uint8_t* image, uint16_t length) {
    const TmlHeader* header = (const TmlHeader*)image;
    uint8_t number;
    if (length < sizeof *header || header->tokens > TML_MOST_TOKENS ||
        length < sizeof *header + header->tokens * sizeof(TmlToken)) {
      return MATE_ERROR_INSTRUCTION_RUNOFF;
    }
    if (header->sharedWords > TOKEN_STORE / 2) {
      return MATE_ERROR_TOKEN_STORE_FULL;
    }
    for (number = 1; number <= header->tokens; number++) {
      const TmlToken* token = tmlTokenIn(image, number);
      if (token->entry >= length || token->parameterWords > token->frameWords || token->storedWords > TML_MOST_STORED) {
        return MATE_ERROR_INVALID_HANDLER;
      }
    }
    return SOUND;
  }

  task void judge() {
    if (verifying) {
      verifying = FALSE;
      signal Verifier.verdict(pending == SOUND, pending, 0);
    }
  }

  command void Verifier.verify(const uint8_t* image, uint16_t length) {
    pending = faultOf(image, length);
    verifying = TRUE;
    post judge();
  }

  command void Verifier.cancel() { verifying = FALSE; }
}
