#include "Mate.h"

/** Judges a capsule that has arrived whole: its seal, its VM, then its code. */
interface MateInspector {
  /** The record stays in place until the verdict. */
  command void inspect(MateRecord* record);

  command void cancel();

  /** Signalled from a task. The reason is a MATE_VERDICT_; the rest explains BAD_CODE. */
  event void verdict(uint8_t reason, uint8_t cause, uint16_t offset);
}
