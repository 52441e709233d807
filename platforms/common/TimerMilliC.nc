generic configuration TimerMilliC() {
  provides interface Timer<TMilli>;
}
implementation {
  components new TimerMilliP(), TimersC;

  Timer = TimerMilliP;
  TimerMilliP.Alarm -> TimersC.Alarm[unique("TimersC.Timer")];
}
