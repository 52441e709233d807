/** Keeps the live capsules, with their versions, over a power cut. */
interface MateKeeper {
  /** Starts saving, unless storage holds this program already. */
  command void save();

  /** The save is over. It has failed only if the storage has, or new code came in between. */
  event void saved();

  /** Whether the store is still being filled at power-up. */
  command bool isRestoring();
}
