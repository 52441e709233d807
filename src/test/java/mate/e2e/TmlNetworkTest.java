package mate.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gradients, and the paper's applications on lossy networks. */
class TmlNetworkTest {
  private static final Path EXAMPLES = Checkout.ROOT.resolve("examples/tml");
  private static final String LOSSY = "--topology grid:5x5 --loss 0.15 --seconds 60 --seed ";

  @TempDir Path folder;

  private static Outcome run(Path program, String options) {
    return Outcome.of(
            "run", "--vm", Checkout.TML, program, "--format", "jsonl", List.of(options.split(" ")))
        .expect(0);
  }

  private Path write(String name, String text) {
    return Checkout.write(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim", "atmega128"})
  void onALineEachMotesDistanceIsItsId(String platform) {
    assertThat(
            Set.copyOf(
                run(
                        Checkout.legacy("../cases/tml/depth.tml"),
                        "--topology line:4 --seconds 12 --platform " + platform)
                    .values("uart")))
        .containsExactlyInAnyOrder(List.of(1, 1), List.of(2, 2), List.of(3, 3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void dataReachesTheBaseFromEveryMote(int seed) {
    List<List<Integer>> readings =
        run(EXAMPLES.resolve("gather.tml"), "--sensor light=321 " + LOSSY + seed).values("uart");
    assertThat(readings)
        .containsAll(IntStream.range(0, 25).mapToObj(mote -> List.of(mote, 321)).toList())
        .hasSizeBetween(25 * 20, 25 * 30);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theAlarmNeedsSeveralMotesNearEachOther(int seed) throws IOException {
    Function<String, List<Integer>> alarms =
        motes ->
            Outcome.of(
                    "run",
                    "--vm",
                    Checkout.TML,
                    EXAMPLES.resolve("alarm.tml"),
                    "--format",
                    "jsonl",
                    List.of((LOSSY + seed).split(" ")),
                    "--scenario",
                    write(
                        "events.txt",
                        Arrays.stream(motes.split(" "))
                            .map(mote -> "25 sensor light@" + mote + "=900\n")
                            .collect(joining())))
                .expect(0)
                .marks();
    assertThat(alarms.apply("18 19 23")).isNotEmpty().containsOnly(911);
    assertThat(alarms.apply("18")).isEmpty();
    assertThat(alarms.apply("4 20 24")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void anElectionEndsWithExactlyOneLeader(int seed) {
    assertThat(run(EXAMPLES.resolve("election.tml"), LOSSY + seed).distinct("led", "mote"))
        .containsExactly(24);
  }

  @Test
  void valuesAreAggregatedOnTheirWayAndAGradientIsRelayedOnce() {
    Path program =
        write(
            "sum.tml",
            """
            base_startup Wait;
            token Wait() { timed_schedule Ask(15000); }
            token Ask() { emit Query(1000); schedule Query(1000); }
            token int32 Sum(int32 a, int32 b) { return a + b; }
            token Total(int32 sum) { BaseReceive(sum, version(Query)); }
            token Query(int32 scale) { relay Query(scale); relay Query(scale); greturn(Total, Query, Sum, MYID * scale); }
            """);
    assertThat(run(program, "--topology grid:4x4 --seconds 30").values("uart"))
        .containsExactly(List.of(120_000, 0));
    assertThat(run(program, "--topology line:15 --seconds 20").values("uart"))
        .containsExactly(List.of(105_000, 0));
    // What comes too late from further out follows within a step for each hop.
    assertThat(
            run(program, "--topology line:20 --seconds 24").marks().stream()
                .mapToInt(sum -> sum)
                .sum())
        .isEqualTo(190_000);
    // Each of five motes sends the gradient twice, and there are four returns with their
    // acknowledgements.
    assertThat(
            run(program, "--topology line:5 --seconds 30 --trace radio").events("radio").stream()
                .filter(sent -> sent.get("am").asInt() == 0x2C))
        .hasSize(18);
  }

  @Test
  void aSourceThatRebootsIsSoonFollowedAgain() {
    Path scenario = write("reboot.txt", "100 reboot 0\n");
    Outcome outcome =
        run(
            Checkout.legacy("../cases/tml/depth.tml"),
            "--topology line:3 --seconds 120 --scenario " + scenario);
    assertThat(outcome.events("uart").stream().filter(event -> event.get("time").asDouble() > 100))
        .isNotEmpty();
  }

  @Test
  void aRunningNetworkIsRetasked() {
    Outcome outcome =
        run(
            EXAMPLES.resolve("gather.tml"),
            "--topology grid:5x5 --loss 0.1 --seconds 90 --scenario "
                + write("retask.txt", "30 inject \"" + EXAMPLES.resolve("election.tml") + "\"\n"));
    assertThat(outcome.events("uart"))
        .hasSizeGreaterThan(100)
        .allMatch(event -> event.get("time").asDouble() < 31);
    assertThat(outcome.distinct("led", "mote")).containsExactly(24);
  }
}
