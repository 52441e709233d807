// `mate flash` writes the mote's id here. Not every bootloader can write the EEPROM.
const uint16_t mate_node_id PROGMEM __attribute__((used)) = 0;

module AvrMainP {
  provides interface Boot;
  uses {
    interface Init as PlatformInit;
    interface Init as SoftwareInit;
    interface Scheduler;
  }
}
implementation {
  // Idle is the deepest mode in which the UARTs still receive. An interrupt cannot come between
  // sei and sleep, so none that posts a task is slept through.
  void sleepIfIdle() {
    AVR_PROBE = PROBE_IDLE;
    asm volatile("cli" : : : "memory");
    if (call Scheduler.isIdle()) {
      asm volatile("sei\n\tsleep" : : : "memory");
    }
    asm volatile("sei" : : : "memory");
  }

  int main() @C() @spontaneous() __attribute__((OS_main)) {
    atomic TOS_NODE_ID = pgm_read_word(&mate_node_id);
    mateShowLeds(0);
    AVR_DIRECTION(BOARD_LED_PORT) |= BOARD_LED_MASK;
    ACSR = _BV(ACD);
#ifdef SMCR
    SMCR = _BV(SE);
#else
    MCUCR |= _BV(SE);
#endif
    call PlatformInit.init();
    call SoftwareInit.init();
    asm volatile("sei" : : : "memory");
    signal Boot.booted();
    for (;;) {
      AVR_PROBE = PROBE_TASK;
      if (!call Scheduler.runNextTask()) {
        sleepIfIdle();
      }
    }
  }

  default command error_t SoftwareInit.init() { return SUCCESS; }
}
