package mate.simulator;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;

/** Follows which versions the motes run, to tell how far and how fast code has spread. */
public final class Convergence {
  private final Map<Integer, Map<Integer, Long>> running = new HashMap<>();
  private final Map<Integer, Long> newest = new HashMap<>();
  private long lastInstallUs;

  public void observe(Observation observation) {
    if (observation.fact() instanceof Observation.Power power) {
      running.compute(observation.mote(), (mote, old) -> power.on() ? new HashMap<>() : null);
    } else if (observation.fact() instanceof Observation.Installed installed) {
      running
          .computeIfAbsent(observation.mote(), mote -> new HashMap<>())
          .put(installed.capsule(), installed.version());
      newest.merge(installed.capsule(), installed.version(), Math::max);
      lastInstallUs = observation.microseconds();
    }
  }

  public int motesOn() {
    return running.size();
  }

  public int motesCurrent() {
    return (int) running.values().stream().filter(newest::equals).count();
  }

  /** When the last mote that is on got the newest code, if all have it. */
  public OptionalLong reachedAtUs() {
    return motesCurrent() == motesOn() ? OptionalLong.of(lastInstallUs) : OptionalLong.empty();
  }
}
