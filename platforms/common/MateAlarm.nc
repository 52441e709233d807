/** A timer that fires once, from a task. */
interface MateAlarm {
  command void start(uint32_t ticks);

  /** Starts it again, counting from its last deadline, so that a period does not drift. */
  command void postpone(uint32_t ticks);

  command void stop();
  command bool isRunning();
  command uint32_t now();
  event void fired();
}
