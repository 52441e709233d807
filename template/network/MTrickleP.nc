/** The rules are those of RFC 6206, section 4.2. */
generic module MTrickleP(uint16_t minTicks, uint8_t doublings, uint8_t redundancy) {
  provides interface MateTrickle as Trickle;
  uses {
    interface Timer<TMilli>;
    interface Random;
  }
}
implementation {
  uint8_t doubled;
  uint8_t heard;

  // The ticks from t to the end of the interval; 0 once t has passed.
  uint32_t afterT;

  // Rule 2: the count starts at zero, and t lies in the second half of the interval.
  void beginInterval() {
    uint32_t half = (uint32_t)(minTicks / 2) << doubled;
    afterT = (call Random.rand32() & (half - 1)) + 1;
    heard = 0;
    call Timer.startOneShot(2 * half - afterT);
  }

  // Rule 1 allows any first interval. The shortest lets a new mote catch up at once.
  command void Trickle.start() {
    if (!call Timer.isRunning()) {
      beginInterval();
    }
  }

  // Rule 3.
  command void Trickle.consistent() {
    if (heard < redundancy) {
      heard++;
    }
  }

  // Rule 6.
  command void Trickle.inconsistent() {
    if (doubled != 0) {
      doubled = 0;
      beginInterval();
    }
  }

  event void Timer.fired() {
    if (afterT != 0) {
      // Rule 4.
      call Timer.startOneShot(afterT);
      afterT = 0;
      if (redundancy == 0 || heard < redundancy) {
        signal Trickle.transmit();
      }
    } else {
      // Rule 5.
      if (doubled < doublings) {
        doubled++;
      }
      beginInterval();
    }
  }
}
