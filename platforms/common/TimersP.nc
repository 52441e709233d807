/** Any number of timers on one alarm. */
module TimersP {
  provides interface Timer<TMilli>[uint8_t id];
  uses interface MateClock as Clock;
}
implementation {
  enum { COUNT = uniqueCount("TimersC.Timer"), FURTHEST = 0x7FFFFFFF };

  typedef struct {
    uint32_t deadline;
    uint32_t period;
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
    timers[first].deadline += timers[first].period;
    timers[first].running = timers[first].period != 0;
    post fireOrArm();
    signal Timer.fired[first]();
  }

  void start(uint8_t id, uint32_t ticks, uint32_t period) __attribute__((noinline)) {
    Entry* timer = &timers[id];
    timer->period = period;
    timer->running = TRUE;
    timer->deadline = call Clock.now() + ticks;
    post fireOrArm();
  }

  command void Timer.startPeriodic[uint8_t id](uint32_t ticks) { start(id, ticks, ticks); }
  command void Timer.startOneShot[uint8_t id](uint32_t ticks) { start(id, ticks, 0); }
  command void Timer.stop[uint8_t id]() { timers[id].running = FALSE; }
  command bool Timer.isRunning[uint8_t id]() { return timers[id].running; }
  command uint32_t Timer.getNow[uint8_t id]() { return call Clock.now(); }

  async event void Clock.alarm() { post fireOrArm(); }

  default event void Timer.fired[uint8_t id]() {}
}
