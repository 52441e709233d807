#include "SchemeFunctions.h"

generic module MSchemeMailboxP() {
  provides {
    interface SchemeMailbox as Mailbox;
    interface MateBytecode as Fetch;
  }
  uses {
    interface MateEvent as Event;
    interface MateError as Error;
  }
}
implementation {
  uint8_t held[MATE_PAYLOAD_LENGTH];
  uint8_t heldLength;

  command bool Mailbox.deliver(const void* bytes, uint8_t length) {
    if (length > sizeof held || !call Event.fire()) {
      return FALSE;
    }
    memcpy(held, bytes, length);
    heldLength = length;
    return TRUE;
  }

  command result_t Fetch.execute(uint8_t instr, MateContext* context) {
    SchemeValue string = context == call Event.context() ? schemeNewOf(SCHEME_STRING, heldLength)
                                                         : schemeFail(MATE_ERROR_INVALID_INSTRUCTION);
    if (!schemeFailed()) {
      memcpy(schemeBytes(string), held, heldLength);
    }
    return SCHEME_GIVE(context, string);
  }

  command uint8_t Fetch.byteLength() { return 1; }

  default command bool Event.fire() { return FALSE; }
  default command MateContext* Event.context() { return NULL; }
}
