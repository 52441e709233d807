#include "Mate.h"

/** A context that the template keeps, for a component that only has to say when it runs. */
interface MateEvent {
  /** Starts the handler, or returns FALSE and drops the event if it has not finished. */
  command bool fire();

  command MateContext* context();
}
