#include "MateEdition.h"

/** The request state: gathers one capsule at a time from a neighbour or from the host. */
interface MateRequester {
  /** A neighbour has this edition, which is newer than the live one. */
  command void want(uint16_t source, const MateEdition* edition);

  /** A piece of an edition has arrived. */
  command void take(uint16_t source, const MateEdition* edition, uint8_t piece,
                    const uint8_t* chunk);

  /** Whether this mote has judged the edition and will never install it. */
  command bool hasRefused(const MateEdition* edition);

  /** Whether pieces are coming in. */
  command bool isProgressing();

  /** The host starts anew: whatever it left unfinished is dropped. */
  command void forgetHost();

  event void started(uint8_t capsule);
  /** Every refusal, and the acceptance of what the host sent. */
  event void judged(MateVerdictMsg* verdict);

  /** The source fell silent. */
  event void gaveUp();
}
