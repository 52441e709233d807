#include "Mate.h"

/** Pops an argument and checks its type in one step. A wrong type raises TYPE_CHECK. */
interface MateArguments {
  command bool integer(MateContext* context, int16_t* value);

  /** NULL after an error. */
  command MateDataBuffer* buffer(MateContext* context);
}
