package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulated network and the output of mate run. */
class SimulatorTest {
  private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");

  @TempDir Path folder;

  private static Outcome blink(Object... options) {
    return Outcome.of(
        "run",
        "--vm",
        Checkout.BOMBILLA,
        EXAMPLES.resolve("blink"),
        "--format",
        "jsonl",
        List.of(options));
  }

  @Test
  void theSameSeedGivesTheSameOutputAndAnotherSeedAnother() {
    List<Object> options =
        List.of("--topology", "grid:4x4", "--loss", 0.2, "--trace", "radio", "--seconds", 30);
    Outcome first = blink(Outcome.words(options, "--seed", 7).toArray()).expect(0);
    assertThat(first.distinct("led", "mote")).hasSize(16);
    assertThat(blink(Outcome.words(options, "--seed", 7).toArray()).out()).isEqualTo(first.out());
    assertThat(blink(Outcome.words(options, "--seed", 8).toArray()).out())
        .isNotEqualTo(first.out());
  }

  @Test
  void codeCrossesOnlyTheLinksThatAFileLists() {
    Path links =
        Checkout.write(folder.resolve("links.txt"), "# two islands\n0 1\n1,2,0.1\n3 > 2\n3 4\n");
    assertThat(blink("--topology", links).expect(0).distinct("installed", "mote"))
        .containsExactly(0, 1, 2);
    assertThat(blink("--motes", 3, "--loss", 1).expect(0).distinct("installed", "mote"))
        .containsExactly(0);
  }

  @ParameterizedTest
  @CsvSource({"line:3, 0, 3", "mesh, 14, 20"})
  void motesHiddenFromEachOtherCollideAndMotesInRangeTakeTurns(String shape, int least, int most) {
    // The middle mote's broadcast makes both others answer at once, with a long packet.
    Map<String, String> scripts =
        Map.of(
            "once",
                "private i; shared heard; buffer b; if id() = 1 then sleep(100); for i = 0 to 10"
                    + " bcast(b); sleep(5); next i end if",
            "broadcast",
                "buffer c; if id() = 1 then uart(bcastbuf()); else if bsize(bcastbuf()) = 0 then"
                    + " c[9] = 1; bcast(c); end if end if");
    String network = shape.startsWith("line") ? "--topology " + shape : "--motes 3";
    assertThat(
            Outcome.ofRun(
                    Checkout.BOMBILLA, folder, scripts, network + " --radio mica2 --seconds 20")
                .expect(0)
                .marks())
        .hasSizeBetween(least, most);
  }

  @Test
  void suppressionDoesNotStallCodeOnALine() {
    for (int seed = 1; seed <= 10; seed++) {
      assertThat(
              blink("--topology", "line:10", "--radio", "mica2", "--seed", seed)
                  .distinct("installed", "mote"))
          .as("seed " + seed)
          .hasSize(10);
    }
  }

  @Test
  void aSlowerRadioTakesLonger() {
    Function<String, Double> spread =
        radio ->
            blink("--topology", "line:10", "--radio", radio, "--seconds", 30)
                .events("installed")
                .get(19)
                .get("time")
                .asDouble();
    assertThat(spread.apply("mica2")).isGreaterThan(spread.apply("micaz"));
  }

  @Test
  void anErrorIsShownOnceForEachMoteWithItsPlace() {
    Outcome outcome =
        Outcome.ofRun(
                Checkout.BOMBILLA, folder, Map.of("once", "shared n;\n\nled(n);"), "--motes 2")
            .expect(4);
    assertThat(outcome.events("error"))
        .hasSize(2)
        .allSatisfy(
            event ->
                assertThat(event.toString())
                    .contains(
                        "\"cause\":\"TYPE_CHECK\",\"handler\":\"once\"", "once.txt\",\"line\":3"));
    assertThat(outcome.err()).containsOnlyOnce("3 | led(n);");
  }

  @Test
  void anErrorFarIntoALargeCapsuleFindsItsLine() {
    Path vm =
        Checkout.bombillaWith(
            "roomy-tinyscript", "<LANGUAGE NAME=tinyscript><OPTION CAPSULE_SIZE=1000 OPDEPTH=12>");
    Outcome outcome =
        Outcome.ofRun(
                vm,
                folder,
                Map.of("once", "led(1);\n".repeat(200) + "err();\nled(2);"),
                "--seconds 1")
            .expect(4);
    assertThat(outcome.distinct("error", "line")).containsExactly(201);
  }

  @Test
  void theLoggerExampleDeliversEachMotesTrace() {
    Outcome outcome =
        Outcome.of(
                "run",
                "--vm",
                Checkout.BOMBILLA,
                EXAMPLES.resolve("logger"),
                "--topology",
                "line:5",
                "--seconds",
                12,
                "--sensor",
                "light=" + EXAMPLES.resolve("logger/daylight.csv"),
                "--format",
                "csv")
            .expect(0);
    assertThat(
            outcome
                .out()
                .lines()
                .map(line -> line.replaceAll("\"[^\"]*\"", "").split(",", -1).length)
                .distinct())
        .hasSize(1);
    IntStream.range(0, 5)
        .forEach(
            mote ->
                assertThat(outcome.out())
                    .contains(",routed,0," + mote + ",MSBPHOTO,,120,180,260,410,590,"));
  }

  @Test
  void theExtensionExampleRunsItsOwnFunctionInItsOwnContext() {
    Outcome outcome =
        Outcome.of(
                "run",
                "--vm",
                EXAMPLES.resolve("extension"),
                "--seconds",
                7,
                "--format",
                "jsonl",
                "--trace",
                "debug")
            .expect(0);
    assertThat(outcome.values("uart"))
        .containsExactly(List.of(100, 10), List.of(200, 14), List.of(300, 17));
    assertThat(outcome.out()).contains("isqrt(200) is 14");
  }

  @ParameterizedTest
  @CsvSource({
    "--loss, 2",
    "--motes, 0",
    "--topology, ring:4",
    "--seconds, -1",
    "--sensor, lihgt=1",
    "--sensor, light@5=1",
    "--radio, wifi",
    "--sconds, 1"
  })
  void aWrongOptionIsExitCodeTwo(String option, String value) {
    assertThat(blink(option, value).expect(2).err()).startsWith("error: ").contains("help: ");
  }

  @Test
  void anUnknownHandlerIsRefusedWithTheValidOnes() {
    Outcome outcome =
        Outcome.of(
                "compile",
                "--vm",
                Checkout.BOMBILLA,
                "timer9=" + EXAMPLES.resolve("blink/timer0.txt"))
            .expect(1);
    assertThat(outcome.err())
        .contains("`timer9` is not a handler", "trigger, timer0, timer1, once, reboot, broadcast");
  }
}
