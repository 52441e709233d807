#include "Mate.h"

/** Inputs come from --sensor adcN and pinN; outputs show under --trace debug. */
module MateMdaC {
  provides interface MateMda as Mda;
}
implementation {
  uint16_t result;

  task void finish() { signal Mda.done(result); }

  error_t give(uint16_t value) {
    result = value;
    return post finish();
  }

  command error_t Mda.excite(uint8_t supply, bool on) {
    sim_debug("supply %u %s", supply, on ? "on" : "off");
    return give(0);
  }

  command error_t Mda.sample(uint8_t channel) { return give(sim_input(MATE_INPUT_ADC + channel)); }

  // Only 1 is high, so a pin that was never set reads low.
  command error_t Mda.readPin(uint8_t pin) { return give(sim_input(MATE_INPUT_PIN + pin) == 1); }

  command error_t Mda.setPins(uint8_t inputs, uint8_t high) {
    sim_debug("inputs 0x%02x, high outputs 0x%02x", inputs, high);
    return give(0);
  }

  void mote_input_changed(uint8_t input, uint16_t before, uint16_t after) @C() @spontaneous() {
    if ((uint8_t)(input - MATE_INPUT_PIN) < MATE_INPUT_PIN_COUNT && (before == 1) != (after == 1)) {
      signal Mda.pinChanged(input - MATE_INPUT_PIN);
    }
  }
}
