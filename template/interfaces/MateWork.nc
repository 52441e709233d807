/** Lets a function that takes long shorten its caller's time slice, so that tasks stay short. */
interface MateWork {
  /** A unit is about 16 cycles of an AVR. A slice has 500, and every call costs 24 anyway. */
  command void spend(uint16_t units);
}
