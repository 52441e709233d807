package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mate.builder.Specification;
import mate.diagnostic.Diagnostics;
import mate.inject.Survey;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Radio;
import mate.simulator.Scenario;
import mate.simulator.Topology;
import mate.vm.Vm;
import mate.wire.ErrorReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults in a network, written as the scenarios that users can write too. */
class ScenarioTest {
  private static final Path CASES = Checkout.ROOT.resolve("src/test/cases/scenarios");

  @TempDir Path folder;

  static Outcome play(Path vm, String scenario, String options) {
    return Outcome.of(
        "run",
        "--vm",
        vm,
        "--scenario",
        CASES.resolve(scenario),
        "--format",
        "jsonl",
        "--radio",
        "mica2",
        List.of(options.split(" ")));
  }

  /** Exit code 0 also says that no mote ran a mix of old and new, since the scripts check that. */
  private static JsonNode converged(String scenario, String options) {
    JsonNode summary =
        play(Checkout.BOMBILLA, scenario, options).expect(0).events("summary").get(0);
    assertThat(summary.get("current")).as(options).isEqualTo(summary.get("motes"));
    return summary;
  }

  @Test
  void aHundredBytesCoverFiveByFiveQuicklyAndCheaply() {
    Path script = Checkout.write(folder.resolve("once.asm"), InstallationTest.ofSize(100));
    List<Double> seconds = new ArrayList<>();
    List<Long> packets = new ArrayList<>();
    for (int seed = 1; seed <= 5; seed++) {
      Outcome outcome =
          Outcome.of(
              "run",
              "--vm",
              Checkout.BOMBILLA,
              script,
              "--topology",
              "grid:5x5",
              "--radio",
              "mica2",
              "--trace",
              "radio",
              "--seconds",
              60,
              "--seed",
              seed,
              "--format",
              "jsonl");
      double end = outcome.events("installed").get(24).get("time").asDouble();
      seconds.add(end);
      packets.add(
          outcome.events("radio").stream()
              .filter(sent -> sent.get("time").asDouble() <= end)
              .count());
      assertThat(outcome.events("summary").get(0).get("converged").asDouble()).isEqualTo(end);
      assertThat(outcome.events("summary").get(0).get("packets").asInt())
          .isEqualTo(outcome.events("radio").size());
    }
    assertThat(seconds.stream().sorted().toList().get(2)).isLessThanOrEqualTo(9);
    assertThat(packets.stream().sorted().toList().get(2)).isLessThanOrEqualTo(200);
  }

  @Test
  void aSettledNetworkIsQuietYetALateMoteCatchesUpWithinAMinute() {
    Outcome outcome =
        play(
                Checkout.BOMBILLA,
                "late-joiner.txt",
                "--topology grid:5x5 --seconds 7260 --trace radio")
            .expect(0);
    assertThat(
            outcome.events("radio").stream()
                .filter(sent -> Math.abs(sent.get("time").asDouble() - 5400) < 1800))
        .hasSizeBetween(1, 4 * 25);
    assertThat(outcome.distinct("installed", "mote")).contains(25);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aLargeLossyGridConverges(int seed) {
    converged(
        "reboots-during-download.txt",
        "--topology grid:20x20 --loss 0.4 --seconds 400 --seed " + seed);
  }

  @Test
  void aHealedPartitionConverges() {
    assertThat(
            converged("healed-partition.txt", "--topology grid:3x3 --seconds 7200")
                .get("converged")
                .asDouble())
        .isGreaterThan(4000);
  }

  @Test
  void motesThatRebootDuringADownloadConverge() {
    IntStream.rangeClosed(1, 10)
        .forEach(
            seed ->
                converged(
                    "reboots-during-download.txt",
                    "--topology grid:3x3 --loss 0.2 --seconds 120 --seed " + seed));
  }

  @Test
  void differentCodeUnderOneVersionEndsAsOneProgram() {
    for (int seed = 1; seed <= 10; seed++) {
      Outcome outcome =
          play(
                  Checkout.BOMBILLA,
                  "two-pcs.txt",
                  "--topology grid:3x3 --loss 0.1 --seconds 120 --seed " + seed)
              .expect(0);
      Map<Integer, Integer> last = new HashMap<>();
      outcome
          .events("led")
          .forEach(event -> last.put(event.get("mote").asInt(), event.get("leds").asInt()));
      assertThat(outcome.distinct("installed", "version")).containsExactly(1);
      assertThat(outcome.distinct("led", "leds")).contains(1, 2);
      assertThat(Set.copyOf(last.values())).as("seed " + seed).hasSize(1).doesNotContain(0);
    }
  }

  private static List<List<Integer>> readings(Outcome outcome, double from) {
    return outcome.events("routed").stream()
        .filter(event -> event.get("time").asDouble() > from)
        .map(event -> List.of(event.get("origin").asInt(), Outcome.valuesOf(event).get(0)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mica2", "micaz"})
  void readingsArriveOnceEachOverLossyLinks(String radio) {
    Outcome outcome =
        Outcome.of(
            "run",
            "--vm",
            Checkout.BOMBILLA,
            Checkout.ROOT.resolve("bench/network"),
            "--topology",
            "grid:5x5",
            "--loss",
            0.1,
            "--radio",
            radio,
            "--seconds",
            1290,
            "--format",
            "jsonl");
    assertThat(readings(outcome, 0).stream().filter(reading -> reading.get(1) <= 40).toList())
        .doesNotHaveDuplicates()
        .hasSizeGreaterThanOrEqualTo(950);
  }

  @Test
  void theTreeMendsItselfWhenAParentDies() {
    Outcome outcome =
        play(Checkout.BOMBILLA, "parent-dies.txt", "--topology grid:3x3 --seconds 400").expect(0);
    assertThat(readings(outcome, 330).stream().map(reading -> reading.get(0)).distinct())
        .containsExactlyInAnyOrder(0, 2, 3, 4, 5, 6, 7, 8);
  }

  @Test
  void aDistantErrorAndALaggingMoteShowAtTheBase() throws IOException {
    try (Lab lab =
        new Lab(Checkout.BOMBILLA, Network.of(Topology.grid(5, 1), 0.1, Radio.MICAZ, 1))) {
      lab.inject("once", "if id() = 4 then err(); end if");
      lab.pass(40);
      assertThat(
              lab.seen.stream()
                  .filter(each -> each.mote() == 0)
                  .map(Observation::fact)
                  .flatMap(
                      fact ->
                          fact instanceof Observation.Serial sent
                              ? ErrorReport.in(sent.packet()).stream()
                              : Stream.empty()))
          .isNotEmpty()
          .allMatch(report -> report.mote() == 4 && report.cause() == 0);
      Survey survey = new Survey(lab.vm, lab.link);
      assertThat(survey.round(60_000))
          .extracting(Survey.Answer::failed)
          .containsExactly(false, false, false, false, true);

      lab.simulation.cut(2, 3);
      lab.inject("timer0", "");
      assertThat(survey.untilCurrent(30_000, soFar -> {}))
          .extracting(answer -> answer.lagging().size())
          .containsExactly(0, 0, 0, 1, 1);
      lab.simulation.connectMotes(2, 3, -1);
      assertThat(survey.untilCurrent(2_000_000, soFar -> {}))
          .hasSize(5)
          .allMatch(answer -> answer.versions().get("timer0") == 1 && !answer.failed());

      lab.simulation.boot(0);
      assertThat(new Survey(lab.vm, lab.link).round(60_000)).hasSize(5);
    }
  }

  @Test
  void theExampleScenarioLosesNoMoteForLong() {
    Path examples = Checkout.ROOT.resolve("examples");
    Outcome outcome =
        Outcome.of(
                "run",
                "--vm",
                Checkout.BOMBILLA,
                examples.resolve("logger"),
                "--topology",
                "grid:3x3",
                "--scenario",
                examples.resolve("outage/outage.txt"),
                "--seconds",
                50)
            .expect(0);
    assertThat(outcome.out())
        .contains(
            "scenario   kill 1",
            "from mote 8: MSBPHOTO [900, 900, 900, 900, 900]",
            "9 of 9 motes run the newest code");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "soon kill 0",
        "1 kil 0",
        "1 kill 7",
        "1 cut 0",
        "1 sensor lihgt=3",
        "1 link 0 0 9"
      })
  void aBadStepHasItsFileAndLine(String step) {
    Path file = Checkout.write(folder.resolve("steps.txt"), "# first\n" + step);
    assertThat(
            Outcome.of(
                    "run",
                    "--vm",
                    Checkout.BOMBILLA,
                    Checkout.ROOT.resolve("examples/blink"),
                    "--scenario",
                    file)
                .expect(1)
                .err())
        .contains("steps.txt:2", "help:");
  }

  @Test
  void anyScenarioGivesStepsOrALocatedError() throws IOException {
    Vm vm = Specification.read(Checkout.BOMBILLA, new Diagnostics()).vm();
    InputTest.survives(
        folder.resolve("steps.txt"),
        "1.5 add 2 0\n2 inject@1 \"once=a b\"\n3 sensor light@1=5\n4 link 0 1 0.5",
        1000,
        file -> Scenario.read(file, vm).extend(Network.of(Topology.mesh(2))));
  }
}
