#include "TmlTokens.h"

/** Hands the arguments of BaseReceive to the PC, as a buffer from uart() would go. */
module MTmlHostP {
  provides interface TmlPort as Port;
  uses interface MateSender as Serial;
}
implementation {
  command void Port.look() {
    if (tmlOldest(TML_TO_HOST, TML_TO_HOST) != NULL) {
      call Serial.request();
    }
  }

  command void Port.reset() {}

  event void Serial.compose(MatePacket* packet) {
    MateBufferPayload* buffer = packet->payload;
    TmlRecord* message = tmlOldest(TML_TO_HOST, TML_TO_HOST);
    if (message != NULL) {
      buffer->operandType = MATE_TYPE_BUFFER;
      buffer->length = 2 + 2 * message->words;
      buffer->type = message->token == TML_BASE_RECEIVE ? MATE_TYPE_INTEGER : MATE_TYPE_INTEGER32;
      buffer->size = message->words;
      memcpy(buffer->entries, message->data, 2 * message->words);
      packet->am = AM_MATEUARTMSG;
      packet->length = MATE_PAYLOAD_LENGTH;
      tmlRemove(&tml.queue, message);
    }
  }

  event void Serial.sent() { call Port.look(); }
}
