package mate.simulator;

import java.util.List;
import java.util.Set;

/** All that decides a simulated run besides the firmware and what is injected. */
public record Network(
    Topology topology,
    double loss,
    Radio radio,
    long seed,
    List<SensorTrace> sensors,
    boolean traceRadio,
    boolean traceDebug,
    Set<Integer> switchedOff) {

  public static Network of(Topology topology) {
    return of(topology, 0, Radio.MICAZ, 1);
  }

  public static Network of(Topology topology, double loss, Radio radio, long seed) {
    return new Network(topology, loss, radio, seed, List.of(), false, false, Set.of());
  }

  public Network traced() {
    return new Network(topology, loss, radio, seed, sensors, true, true, switchedOff);
  }

  Network with(Topology larger, Set<Integer> off) {
    return new Network(larger, loss, radio, seed, sensors, traceRadio, traceDebug, off);
  }
}
