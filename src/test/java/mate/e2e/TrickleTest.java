package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Topology;
import org.junit.jupiter.api.Test;

/** The rules of RFC 6206, section 4.2, with Imin of one second, three doublings, and k of 2. */
class TrickleTest {
  static final Path PROBES = Checkout.ROOT.resolve("src/test/cases/probes/probes.vmsf");

  /** When each of 200 motes transmits, in seconds after its script began. */
  private static List<List<Double>> transmissions(String script, double seconds)
      throws IOException {
    try (Lab lab = new Lab(PROBES, Network.of(Topology.mesh(200)))) {
      lab.inject(
          "once",
          script
              .replace("start", "trickle(0)")
              .replace("inconsistent", "trickle(2)")
              .replace("consistent", "trickle(1)"));
      lab.pass(seconds + 5);
      Map<Integer, Long> began = new HashMap<>();
      Map<Integer, List<Double>> times = new TreeMap<>();
      for (Observation each : lab.seen) {
        if (each.fact() instanceof Observation.Installed) {
          began.put(each.mote(), each.microseconds());
          times.put(each.mote(), new ArrayList<>());
        } else if (each.fact() instanceof Observation.Leds
            && each.microseconds() - began.get(each.mote()) < seconds * 1e6) {
          times.get(each.mote()).add((each.microseconds() - began.get(each.mote())) / 1e6);
        }
      }
      assertThat(times).hasSize(200);
      return List.copyOf(times.values());
    }
  }

  /** Each mote transmits exactly once in each window, given by its two ends, and never outside. */
  private static void expect(String script, double seconds, double... windows) throws IOException {
    for (List<Double> times : transmissions(script, seconds)) {
      assertThat(times).hasSize(windows.length / 2);
      IntStream.range(0, times.size())
          .forEach(
              i ->
                  assertThat(times.get(i))
                      .isBetween(windows[2 * i] - 0.01, windows[2 * i + 1] + 0.01));
    }
  }

  @Test
  void rule1TheFirstIntervalIsTheShortest() throws IOException {
    expect("start;", 1.5, 0.5, 1);
  }

  @Test
  void rule2EachIntervalForgetsItsCountAndPicksTInItsSecondHalf() throws IOException {
    List<Double> times =
        transmissions("start; consistent; consistent;", 4).stream().flatMap(List::stream).toList();
    assertThat(times)
        .hasSize(200)
        .allMatch(time -> time > 1.99 && time < 3.01)
        .anyMatch(time -> time < 2.05)
        .anyMatch(time -> time > 2.95);
  }

  @Test
  void rule3EachConsistentMessageCounts() throws IOException {
    expect("start; consistent; sleep(3); consistent;", 1.5);
  }

  @Test
  void rule4ItTransmitsWhileTheCountIsBelowK() throws IOException {
    expect("start; consistent;", 1.5, 0.5, 1);
  }

  @Test
  void rule5TheIntervalDoublesUpToItsLimit() throws IOException {
    expect("start;", 32, 0.5, 1, 2, 3, 5, 7, 11, 15, 19, 23, 27, 31);
  }

  @Test
  void rule6AnInconsistencyResetsTheIntervalUnlessItIsTheShortest() throws IOException {
    expect(
        "start; sleep(4); inconsistent; sleep(36); inconsistent;", 5.5, 0.5, 1, 2, 3, 4.48, 4.99);
  }
}
