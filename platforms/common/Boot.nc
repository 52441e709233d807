interface Boot {
  /** Every Init has run, and interrupts are on. */
  event void booted();
}
