interface TaskBasic {
  /** FAIL if the task is queued already. */
  async command error_t postTask();
  event void runTask();
}
