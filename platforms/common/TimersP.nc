/** Any number of alarms on one clock. */
module TimersP {
  provides interface MateAlarm as Alarm[uint8_t id];
  uses interface MateClock as Clock;
}
implementation {
  enum { COUNT = uniqueCount("TimersC.Timer"), FURTHEST = 0x7FFFFFFF };

  typedef struct {
    uint32_t deadline;
    bool running;
  } Entry;

  Entry timers[COUNT];

  // Fires one timer that is due and comes back for the rest, so that each has a task of its own.
  task void fireOrArm() {
    uint32_t now = call Clock.now();
    int32_t nearest = FURTHEST;
    uint8_t first = 0;
    uint8_t id;
    for (id = 0; id < COUNT; id++) {
      if (timers[id].running && (int32_t)(timers[id].deadline - now) < nearest) {
        nearest = timers[id].deadline - now;
        first = id;
      }
    }
    if (nearest > 0) {
      call Clock.setAlarm(now + nearest);
      return;
    }
    timers[first].running = FALSE;
    post fireOrArm();
    signal Alarm.fired[first]();
  }

  command void Alarm.postpone[uint8_t id](uint32_t ticks) __attribute__((noinline)) {
    timers[id].deadline += ticks;
    timers[id].running = TRUE;
    post fireOrArm();
  }

  command void Alarm.start[uint8_t id](uint32_t ticks) __attribute__((noinline)) {
    timers[id].deadline = call Clock.now();
    call Alarm.postpone[id](ticks);
  }

  command void Alarm.stop[uint8_t id]() { timers[id].running = FALSE; }
  command bool Alarm.isRunning[uint8_t id]() { return timers[id].running; }
  command uint32_t Alarm.now[uint8_t id]() { return call Clock.now(); }

  async event void Clock.alarm() { post fireOrArm(); }

  default event void Alarm.fired[uint8_t id]() {}
}
