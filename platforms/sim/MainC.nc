configuration MainC {
  provides interface Boot;
  uses interface Init as SoftwareInit;
}
implementation {
  components SimMoteP, SchedulerC;

  Boot = SimMoteP;
  SoftwareInit = SimMoteP;
  SimMoteP.Scheduler -> SchedulerC;
}
