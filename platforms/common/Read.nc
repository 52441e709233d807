interface Read<value_t> {
  /** After SUCCESS, readDone() follows from a task. */
  command error_t read();
  event void readDone(error_t result, value_t value);
}
