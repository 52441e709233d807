#include "MateCmac.h"

// The key of the examples in RFC 4493.
const uint8_t exampleKey[] MATE_IN_FLASH = {0x2b, 0x7e, 0x15, 0x16, 0x28, 0xae, 0xd2, 0xa6,
                                            0xab, 0xf7, 0x15, 0x88, 0x09, 0xcf, 0x4f, 0x3c};

module ProbesM {
  provides {
    interface MateBytecode as Drive;
    interface MateBytecode as Sign;
  }
  uses {
    interface MateArguments as Arguments;
    interface MateTrickle as Trickle;
    interface Leds;
  }
}
implementation {
  command result_t Drive.execute(uint8_t instr, MateContext* context) {
    int16_t what;
    call Arguments.integer(context, &what);
    if (what == 0) {
      call Trickle.start();
    } else if (what == 1) {
      call Trickle.consistent();
    } else {
      call Trickle.inconsistent();
    }
    return SUCCESS;
  }

  event void Trickle.transmit() { call Leds.led0Toggle(); }

  command result_t Sign.execute(uint8_t instr, MateContext* context) {
    MateCmac mac;
    MateDataBuffer* buffer;
    int16_t length;
    call Arguments.integer(context, &length);
    buffer = call Arguments.buffer(context);
    mateCmacBegin(&mac);
    mateCmacAdd(&mac, exampleKey, (uint8_t*)buffer->entries, length);
    mateCmacFinish(&mac, exampleKey);
    memcpy(buffer->entries, mac.block, MATE_AES_BLOCK);
    buffer->size = MATE_AES_BLOCK / 2;
    return SUCCESS;
  }

  command uint8_t Drive.byteLength() { return 1; }
  command uint8_t Sign.byteLength() { return 1; }
}
