/** Hands the kernel a whole frame at once, and ends it when the kernel says that it has left. */
module MateUartC {
  provides interface MateUart as Uart[uint8_t port];
}
implementation {
  command void Uart.startSending[uint8_t port]() {
    uint8_t frame[SIM_LONGEST_FRAME];
    uint16_t length = 0;
    do {
      frame[length] = signal Uart.nextByte[0]();
    } while (length++ == 0 || frame[length - 1] != frame[0]);
    sim_serial_send(frame, length);
  }

  void mote_serial_sent() @C() @spontaneous() { signal Uart.nextByte[0](); }

  void mote_serial_receive(uint8_t byte) @C() @spontaneous() { signal Uart.received[0](byte); }
}
