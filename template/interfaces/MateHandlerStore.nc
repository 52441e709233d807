#include "Mate.h"

/** The code of one handler. A handler that has received none is empty. */
interface MateHandlerStore {
  /** May be called at any time, and more than once. */
  command result_t initializeHandler();

  command MateHandlerOptions getOptions();
  command MateHandlerLength getCodeLength();

  /** The byte at an offset, or 0 past the end. */
  command MateOpcode getOpcode(uint16_t which);

  /** New code is in place. The VM is halted, and reboots next. */
  event void handlerChanged();
}
