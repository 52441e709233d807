/** The kernel's way into a mote. */
module SimMoteP {
  provides interface Boot;
  uses {
    interface Init as SoftwareInit;
    interface Scheduler;
  }
}
implementation {
  void mote_boot(uint16_t id) @C() @spontaneous() {
    TOS_NODE_ID = id;
    call SoftwareInit.init();
    signal Boot.booted();
  }

  uint8_t mote_run_task() @C() @spontaneous() { return call Scheduler.runNextTask(); }

  default command error_t SoftwareInit.init() { return SUCCESS; }
}
