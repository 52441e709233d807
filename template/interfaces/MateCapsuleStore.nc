#include "Mate.h"

/**
 * Sealed capsules. A download gathers beside the running code; once it has passed its checks it is
 * staged, and staged capsules become live when their companions are there too.
 */
interface MateCapsuleStore {
  /** The running capsule, or NULL. */
  command MateRecord* live(uint8_t capsule);

  /** The staged capsule if there is one, else the live one, else NULL. */
  command MateRecord* newest(uint8_t capsule);

  /** Where a download gathers. Staging, committing and abandoning move it. */
  command MateRecord* download();

  /** How many bytes the download can take. */
  command uint16_t room();

  /** Makes room for a record by giving up live capsules that are being replaced. */
  command void makeRoom(uint8_t incoming, uint16_t size);

  /** Keeps the download, in place of any staged capsule of its number. */
  command void stage();

  /**
   * Makes live each staged capsule whose companions have reached its version. Restored capsules ran
   * together before the power cut, so they all go live, and installed() is not signalled.
   */
  command void commit(bool restored);

  /** FALSE between changing() and changed(). */
  command bool isWhole();

  /** Discards what is staged. */
  command void abandon();

  /** Live code is about to move. */
  event void changing();

  event void installed(uint8_t capsule);

  /** Live code is whole and in place again. */
  event void changed();
}
