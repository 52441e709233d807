/** Starting a running timer restarts it. Once stopped, it does not fire. */
interface Timer<precision_tag> {
  command void startPeriodic(uint32_t ticks);
  command void startOneShot(uint32_t ticks);
  command void stop();
  command bool isRunning();
  command uint32_t getNow();

  /** Signalled from a task. */
  event void fired();
}
