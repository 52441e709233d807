/** Counts periods from the last reboot, which new code brings to all motes at nearly one time. */
module MRoundsP {
  provides interface MateRound as Round;
  uses {
    interface MateEvent as Start;
    interface MateEvent as Resolve;
    interface MateTree as Tree;
    interface MateEngineStatus as EngineStatus;
    interface Timer<TMilli>;
  }
}
implementation {
  enum { PERIOD_TICKS = 2048, SETTLING_PERIODS = 16, PERIODS_PER_ROUND = 8 };

  int8_t period;
  bool merging;

  event void EngineStatus.rebooted() {
    period = -SETTLING_PERIODS;
    merging = FALSE;
    call Tree.start();
    call Timer.startPeriodic(PERIOD_TICKS);
  }

  event void Timer.fired() {
    if (++period == PERIODS_PER_ROUND) {
      period = 0;
    }
    if (period == 0) {
      merging = TRUE;
      call Start.fire();
    }
    if (merging && period + call Tree.depth() >= PERIODS_PER_ROUND - 1) {
      merging = FALSE;
      call Resolve.fire();
    }
  }

  command bool Round.isMerging() { return merging; }

  event void Tree.routeFound() {}
  event void Tree.surveyed() {}

  default command bool Start.fire() { return FALSE; }
  default command bool Resolve.fire() { return FALSE; }
}
