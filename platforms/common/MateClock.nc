/** A platform's one hardware timer, in ticks of 1/1024 s. The count wraps. */
interface MateClock {
  command uint32_t now();

  /** Replaces any earlier alarm. The alarm may come early, but not late. */
  command void setAlarm(uint32_t when);

  async event void alarm();
}
