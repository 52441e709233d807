#include "Mate.h"

module MInboxP {
  provides interface MateReceiver as Receiver[uint8_t am];
  uses {
    interface MateLink as Radio;
    interface MateLink as Serial;
  }
}
implementation {
  void dispatch(uint16_t source, uint8_t am, void* payload, uint8_t length) {
    if (length <= MATE_PAYLOAD_LENGTH) {
      signal Receiver.receive[am](source, payload, length);
    }
  }

  // A radio packet cannot pass for the host's, whatever source it claims.
  event void Radio.receive(uint16_t source, uint8_t am, void* payload, uint8_t length) {
    dispatch(source == MATE_FROM_HOST ? MATE_UART_ADDRESS : source, am, payload, length);
  }

  event void Serial.receive(uint16_t source, uint8_t am, void* payload, uint8_t length) {
    dispatch(MATE_FROM_HOST, am, payload, length);
  }

  event void Radio.sendDone() {}
  event void Serial.sendDone() {}

  default event void Receiver.receive[uint8_t am](uint16_t source, void* payload, uint8_t length) {}
}
