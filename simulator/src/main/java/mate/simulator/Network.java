package mate.simulator;

import java.util.List;

/** All that decides a simulated run besides the firmware and what is injected. */
public record Network(
    Topology topology,
    double loss,
    Radio radio,
    long seed,
    List<SensorTrace> sensors,
    boolean traceRadio,
    boolean traceDebug) {

  public static Network of(Topology topology) {
    return new Network(topology, 0, Radio.MICAZ, 1, List.of(), false, false);
  }
}
