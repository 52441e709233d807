/** The driver of an MDA300. It does one operation at a time; after SUCCESS, done() follows. */
interface MateMda {
  /** The supplies are 0 for 2.5 V, 1 for 3.3 V and 2 for 5 V. */
  command error_t excite(uint8_t supply, bool on);

  command error_t sample(uint8_t channel);
  command error_t readPin(uint8_t pin);

  /** The inputs and the high outputs, a bit for each pin. */
  command error_t setPins(uint8_t inputs, uint8_t high);

  event void done(uint16_t value);
  event void pinChanged(uint8_t pin);
}
