/** The StdControl of subsystems that need no starting, for components that wire it anyway. */
module MAlwaysOnP {
  provides interface StdControl;
}
implementation {
  command error_t StdControl.start() { return SUCCESS; }
  command error_t StdControl.stop() { return SUCCESS; }
}
