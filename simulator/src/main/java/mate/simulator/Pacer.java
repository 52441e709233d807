package mate.simulator;

import java.util.concurrent.locks.LockSupport;

/** Decides how fast simulated time may pass. */
public interface Pacer {
  Pacer FLAT_OUT = (nowUs, wantedUs) -> wantedUs;

  /** Gives how far the simulation may now run, after waiting if it is ahead. */
  long admit(long nowUs, long wantedUs);

  /** Keeps to the wall clock, in steps short enough for a serial port to feel live. */
  static Pacer realTime() {
    long stepUs = 2_000;
    long startNs = System.nanoTime();
    return (nowUs, wantedUs) -> {
      long wallUs = (System.nanoTime() - startNs) / 1000;
      long allowed = Math.min(wantedUs, Math.max(wallUs, nowUs + stepUs));
      LockSupport.parkNanos(1000 * (allowed - wallUs));
      return allowed;
    };
  }
}
