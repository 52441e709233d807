configuration TimersC {
  provides interface Timer<TMilli>[uint8_t id];
}
implementation {
  components TimersP, MateClockC;

  Timer = TimersP;
  TimersP.Clock -> MateClockC;
}
