module MateDevicesC {
  provides interface MateDevices as Devices;
}
implementation {
  command void Devices.setSounder(bool on) {
    AVR_DIRECTION(BOARD_SOUNDER_PORT) |= _BV(BOARD_SOUNDER);
    if (on) {
      AVR_PORT(BOARD_SOUNDER_PORT) |= _BV(BOARD_SOUNDER);
    } else {
      AVR_PORT(BOARD_SOUNDER_PORT) &= ~_BV(BOARD_SOUNDER);
    }
  }

  // A transparent radio module keeps its own settings.
  command void Devices.setRadioAttenuation(uint8_t level) {}
}
