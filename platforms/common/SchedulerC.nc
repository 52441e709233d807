/** Runs tasks in the order posted. A task is queued once at most, so the queue cannot overflow. */
module SchedulerC {
  provides {
    interface TaskBasic[uint8_t id];
    interface Scheduler;
  }
}
implementation {
  enum { COUNT = uniqueCount("SchedulerC.TaskBasic"), LAST = 0xFF };

  // A task is named by its id plus one, so that zeroed memory is an empty queue. next[0] is the
  // head; next[task] is 0 while it is not queued and LAST at the tail.
  uint8_t next[COUNT + 1];
  uint8_t tail;

  async command error_t TaskBasic.postTask[uint8_t id]() __attribute__((noinline)) {
    uint8_t name = id + 1;
    atomic {
      if (next[name] != 0) {
        return FAIL;
      }
      next[tail] = name;
      next[name] = LAST;
      tail = name;
    }
    return SUCCESS;
  }

  async command bool Scheduler.isIdle() { atomic return tail == 0; }

  command bool Scheduler.runNextTask() {
    uint8_t name;
    atomic {
      if (tail == 0) {
        return FALSE;
      }
      name = next[0];
      next[0] = next[name];
      next[name] = 0;
      if (name == tail) {
        tail = 0;
      }
    }
    signal TaskBasic.runTask[name - 1]();
    return TRUE;
  }

  default event void TaskBasic.runTask[uint8_t id]() {}
}
