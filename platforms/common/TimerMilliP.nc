/** Each timer has its own period, so the compiler drops that of one which is never periodic. */
generic module TimerMilliP() {
  provides interface Timer<TMilli>;
  uses interface MateAlarm as Alarm;
}
implementation {
  uint32_t period;

  command void Timer.startPeriodic(uint32_t ticks) {
    period = ticks;
    call Alarm.start(ticks);
  }

  command void Timer.startOneShot(uint32_t ticks) {
    period = 0;
    call Alarm.start(ticks);
  }

  event void Alarm.fired() {
    if (period != 0) {
      call Alarm.postpone(period);
    }
    signal Timer.fired();
  }

  command void Timer.stop() { call Alarm.stop(); }
  command bool Timer.isRunning() { return call Alarm.isRunning(); }
  command uint32_t Timer.getNow() { return call Alarm.now(); }
}
