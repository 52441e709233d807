package mate.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import mate.simulator.Convergence;
import mate.simulator.Radio;
import mate.simulator.Totals;

/** The last event of a run. */
final class Summary {
  private Summary() {}

  static Event of(long nowUs, Totals totals, Convergence convergence, Radio radio) {
    Map<String, Object> fields =
        new Event.Stamp(nowUs, null, totals.baseCycle(), null).start("summary");
    BigDecimal energy =
        BigDecimal.valueOf(totals.millijoules(radio)).setScale(1, RoundingMode.HALF_UP);
    fields.put("motes", convergence.motesOn());
    fields.put("current", convergence.motesCurrent());
    convergence
        .reachedAtUs()
        .ifPresent(time -> fields.put("converged", BigDecimal.valueOf(time, 6)));
    fields.put("packets", totals.allPackets());
    fields.put("propagation", totals.propagationPackets());
    fields.put("millijoules", energy);
    String spread =
        convergence.reachedAtUs().isPresent()
            ? "converged at "
                + BigDecimal.valueOf(convergence.reachedAtUs().getAsLong() / 1000, 3)
                + " s"
            : "not converged";
    return new Event(
        fields,
        convergence.motesCurrent()
            + " of "
            + convergence.motesOn()
            + " motes run the newest code, "
            + spread
            + "; "
            + totals.allPackets()
            + " packets, "
            + totals.propagationPackets()
            + " of them for code; estimated energy "
            + energy
            + " mJ");
  }
}
