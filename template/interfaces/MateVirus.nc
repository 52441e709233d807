#include "Mate.h"

/** Code propagation, seen from above. */
interface MateVirus {
  /** Asks for a copy of the capsule, in the caller's memory, whenever it is installed. */
  command result_t registerCapsule(MateCapsuleID id, MateCapsule* capsule);

  /** The capsule is the registered copy, or NULL if there is none. */
  event result_t capsuleInstalled(MateCapsuleID id, MateCapsule* capsule);

  /** A download of a newer version has begun. */
  event result_t capsuleHeard(uint8_t id);

  /** A capsule with MATE_OPTION_FORCE has been installed. */
  event void capsuleForce(uint8_t id);

  /** Code is about to move in memory; none may run until enableExecution(). */
  event result_t disableExecution();

  /** Every capsule of this round has been signalled. */
  event result_t enableExecution();
}
