#include "Mate.h"

module MOutputFunctionsP {
  provides {
    interface MateBytecode as Led;
    interface MateBytecode as FixedLed[uint8_t argument];
    interface MateBytecode as Sounder[bool on];
    interface MateBytecode as SetRadio;
  }
  uses {
    interface MateArguments as Arguments;
    interface Leds;
    interface MateDevices as Devices;
  }
}
implementation {
  // | action:2 | yellow | green | red |
  enum { MASK = 7, ACTION = 24, SET = 0, AND = 8, OR = 16 };

  result_t actuate(uint8_t argument) {
    uint8_t mask = argument & MASK;
    uint8_t action = argument & ACTION;
    uint8_t lit = call Leds.get();
    call Leds.set(action == SET ? mask : action == AND ? lit & mask
                  : action == OR ? lit | mask : lit ^ mask);
    return SUCCESS;
  }

  command result_t Led.execute(uint8_t instr, MateContext* context) {
    int16_t argument;
    return call Arguments.integer(context, &argument) ? actuate(argument) : FAIL;
  }

  command result_t FixedLed.execute[uint8_t argument](uint8_t instr, MateContext* context) {
    return actuate(argument);
  }

  command result_t Sounder.execute[bool on](uint8_t instr, MateContext* context) {
    call Devices.setSounder(on);
    return SUCCESS;
  }

  command result_t SetRadio.execute(uint8_t instr, MateContext* context) {
    int16_t level;
    if (!call Arguments.integer(context, &level)) {
      return FAIL;
    }
    call Devices.setRadioAttenuation(level);
    return SUCCESS;
  }

  command uint8_t Led.byteLength() { return 1; }
  command uint8_t FixedLed.byteLength[uint8_t argument]() { return 1; }
  command uint8_t Sounder.byteLength[bool on]() { return 1; }
  command uint8_t SetRadio.byteLength() { return 1; }
}
