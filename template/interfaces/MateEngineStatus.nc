#include "Mate.h"

/** Tells components that the VM starts afresh. */
interface MateEngineStatus {
  /**
   * Signalled from a task at power-up and after new code is installed. Every context has been
   * halted and taken off its queue; forget any that you were going to resume.
   */
  event void rebooted();
}
