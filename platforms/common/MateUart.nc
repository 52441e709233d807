/** A platform's UART. The events may run in interrupts. */
interface MateUart {
  /** Starts asking for bytes. */
  command void startSending();

  /** The next byte to send, or -1 to stop. */
  async event int16_t nextByte();

  async event void received(uint8_t byte);
}
