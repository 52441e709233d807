/** The shortest interval, in ticks, must be a power of two. A redundancy of 0 never suppresses. */
generic configuration MTrickleC(uint16_t minTicks, uint8_t doublings, uint8_t redundancy) {
  provides interface MateTrickle;
}
implementation {
  components new MTrickleP(minTicks, doublings, redundancy), new TimerMilliC(), RandomC;

  MateTrickle = MTrickleP;
  MTrickleP.Timer -> TimerMilliC;
  MTrickleP.Random -> RandomC;
}
