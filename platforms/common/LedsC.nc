module LedsC {
  provides interface Leds;
}
implementation {
  norace uint8_t lit;

  async command void Leds.set(uint8_t now) {
    lit = now & 7;
    mateShowLeds(lit);
  }

  async command uint8_t Leds.get() { return lit; }
  async command void Leds.led0On() { call Leds.set(lit | 1); }
  async command void Leds.led0Off() { call Leds.set(lit & ~1); }
  async command void Leds.led0Toggle() { call Leds.set(lit ^ 1); }
  async command void Leds.led1On() { call Leds.set(lit | 2); }
  async command void Leds.led1Off() { call Leds.set(lit & ~2); }
  async command void Leds.led1Toggle() { call Leds.set(lit ^ 2); }
  async command void Leds.led2On() { call Leds.set(lit | 4); }
  async command void Leds.led2Off() { call Leds.set(lit & ~4); }
  async command void Leds.led2Toggle() { call Leds.set(lit ^ 4); }
}
