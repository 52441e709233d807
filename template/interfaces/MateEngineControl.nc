#include "Mate.h"

/** Provided by a component that steers the engine. Wire MateEngine.EngineControl to it. */
interface MateEngineControl {
  /** Aborts every handler and ends the error state; rebooted() follows from a task. */
  event void reboot();

  /** Runs no handler until resume() or reboot(). */
  event void halt();

  event void resume();
}
