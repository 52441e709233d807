configuration MainC {
  provides interface Boot;
  uses interface Init as SoftwareInit;
}
implementation {
  components AvrMainP, SchedulerC, MateClockC, MateUartC;

  Boot = AvrMainP;
  SoftwareInit = AvrMainP.SoftwareInit;
  AvrMainP.Scheduler -> SchedulerC;
  AvrMainP.PlatformInit -> MateClockC;
  AvrMainP.PlatformInit -> MateUartC;
}
