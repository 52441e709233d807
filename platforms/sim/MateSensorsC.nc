/** Every sensor, by the type of its readings. The values come from --sensor. */
module MateSensorsC {
  provides interface Read<uint16_t>[uint8_t type];
}
implementation {
  command error_t Read.read[uint8_t type]() {
    sim_sample(type);
    return SUCCESS;
  }

  void mote_sampled(uint8_t type, uint16_t value) @C() @spontaneous() {
    signal Read.readDone[type](SUCCESS, value);
  }

  default event void Read.readDone[uint8_t type](error_t result, uint16_t value) {}
}
