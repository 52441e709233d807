interface Scheduler {
  /** Runs the oldest queued task, or returns FALSE if there is none. */
  command bool runNextTask();
  async command bool isIdle();
}
