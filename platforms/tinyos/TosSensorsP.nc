/** Gives each driver the number of its readings' type. A type with no driver refuses to be read. */
module TosSensorsP {
  provides interface Read<uint16_t>[uint8_t type];
  uses interface Read<uint16_t> as Driver[uint8_t type];
}
implementation {
  command error_t Read.read[uint8_t type]() { return call Driver.read[type](); }

  event void Driver.readDone[uint8_t type](error_t result, uint16_t value) {
    signal Read.readDone[type](result, value);
  }

  default command error_t Driver.read[uint8_t type]() { return FAIL; }
  default event void Read.readDone[uint8_t type](error_t result, uint16_t value) {}
}
