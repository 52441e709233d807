configuration TimersC {
  provides interface MateAlarm as Alarm[uint8_t id];
}
implementation {
  components TimersP, MateClockC;

  Alarm = TimersP;
  TimersP.Clock -> MateClockC;
}
