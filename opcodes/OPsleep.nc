configuration OPsleep {
  provides interface MateBytecode;
}
implementation {
  components MSleepP, MArgumentsC, MQueueProxy, MContextSynchProxy, new TimerMilliC();

  MateBytecode = MSleepP;
  MSleepP.Arguments -> MArgumentsC;
  MSleepP.Queue -> MQueueProxy;
  MSleepP.Synch -> MContextSynchProxy;
  MSleepP.Timer -> TimerMilliC;
}
