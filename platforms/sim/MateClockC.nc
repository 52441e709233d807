module MateClockC {
  provides interface MateClock as Clock;
}
implementation {
  command uint32_t Clock.now() { return sim_ticks(); }

  command void Clock.setAlarm(uint32_t when) { sim_set_alarm(when); }

  void mote_alarm() @C() @spontaneous() { signal Clock.alarm(); }
}
