interface Init {
  /** Runs once, before Boot.booted(). Wire MainC.SoftwareInit to it. */
  command error_t init();
}
