package mate.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mate.simulator.Observation;
import mate.wire.AmType;
import mate.wire.Bytes;
import mate.wire.Packet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stock functions and contexts, on the simulator. */
class LibraryTest {
  @TempDir Path folder;

  private Outcome run(String options, String... namesAndTexts) {
    return run(Checkout.BOMBILLA, options, namesAndTexts);
  }

  private Outcome run(Path vm, String options, String... namesAndTexts) {
    Map<String, String> scripts = new HashMap<>();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      scripts.put(namesAndTexts[i], namesAndTexts[i + 1]);
    }
    return Outcome.ofRun(vm, folder, scripts, options).expect(0);
  }

  private static List<Integer> leds(Outcome outcome) {
    return outcome.events("led").stream().map(event -> event.get("leds").asInt()).toList();
  }

  private static double gap(Outcome outcome, int first) {
    return outcome.events("led").get(first + 1).get("time").asDouble()
        - outcome.events("led").get(first).get("time").asDouble();
  }

  private static Path everythingElse() {
    String functions =
        "red_led_on red_led_off red_led_toggle green_led_on green_led_off green_led_toggle"
            + " yellow_led_on yellow_led_off yellow_led_toggle setradio voltage sendlqi thum"
            + " tlightp tlightt titemp tivoltage";
    return Checkout.bombillaWith("everything", functions.replaceAll("\\w+", "<FUNCTION NAME=$0>"));
  }

  @Test
  void ledSetsMasksLightsAndToggles() {
    assertThat(
            leds(
                run(
                    "--seconds 1",
                    "once",
                    "led(7); led(14); led(25); led(1); led(18); led(32 + 4);")))
        .containsExactly(7, 6, 7, 1, 3, 4);
  }

  @Test
  void eachLedHasItsOwnFunctions() {
    String script =
        Stream.of("on", "toggle", "toggle", "off")
            .map(action -> "red_led_X(); green_led_X(); yellow_led_X();".replace("X", action))
            .collect(joining());
    assertThat(leds(run(everythingElse(), "--seconds 1", "once", script)))
        .containsExactly(1, 3, 7, 6, 4, 0, 1, 3, 7, 6, 4, 0);
  }

  @Test
  void everySensorHasItsOwnTypeAndValue() {
    List<String> sensors =
        List.of(
            "light",
            "temp",
            "mic",
            "magX",
            "magY",
            "accelX",
            "accelY",
            "humidity",
            "photoactive",
            "totalsolar",
            "voltage",
            "titemp",
            "tivoltage");
    String options =
        "--seconds 1"
            + sensors.stream()
                .map(name -> " --sensor " + name + "=" + sensors.indexOf(name))
                .collect(joining());
    Outcome outcome =
        run(
            everythingElse(),
            options,
            "once",
            "buffer b;"
                + sensors.stream().map(name -> "b = " + name + "(); uart(b);").collect(joining()));
    assertThat(outcome.marks()).isEqualTo(IntStream.range(0, sensors.size()).boxed().toList());
    assertThat(outcome.events("uart").stream().map(event -> event.get("type").asText()))
        .containsExactly(
            "MSBPHOTO",
            "MSBTEMP",
            "MSBMIC",
            "MSBMAGX",
            "MSBMAGY",
            "MSBACCELX",
            "MSBACCELY",
            "THUM",
            "TPAR",
            "TTSR",
            "VOLTAGE",
            "TITEMP",
            "TIVOLTAGE");
  }

  @Test
  void devicesShowInTheDebugTrace() {
    Outcome outcome =
        run(everythingElse(), "--trace debug", "once", "son(); soff(); setradio(256 + 9);");
    assertThat(outcome.events("debug").stream().map(event -> event.get("text").asText()))
        .containsExactly("sounder on", "sounder off", "radio attenuation 9");
  }

  @Test
  void aTraceGivesOneValueForEachSampleAndRepeats() {
    Path trace = Checkout.write(folder.resolve("trace.csv"), "\ufefflux\r\n5\r\n\r\n7\r\n");
    assertThat(
            run(
                    "--sensor light=" + trace,
                    "once",
                    "buffer b; b[] = light(); b[] = light(); b[] = light(); uart(b);")
                .values("uart"))
        .containsExactly(List.of(5, 7, 5));
  }

  @Test
  void sleepCountsPeriodsOf102Ticks() {
    Outcome outcome =
        run(
            "--seconds 4",
            "once",
            "led(1); sleep(20); led(2); sleep(-5); led(3);",
            "reboot",
            "sleep(7);");
    assertThat(gap(outcome, 0)).isBetween(2039 / 1024.0, 2042 / 1024.0);
    assertThat(gap(outcome, 1)).isBetween(101 / 1024.0, 103 / 1024.0);
  }

  @Test
  void timersCountTenthsOfASecondAndStopAtZero() {
    Outcome outcome =
        run(
            "--seconds 20",
            "reboot",
            "settimer1(25);",
            "timer1",
            "private n; n = n + 1; led(n); if n = 3 then settimer1(0); end if");
    assertThat(leds(outcome)).containsExactly(1, 2, 3);
    assertThat(gap(outcome, 0)).isBetween(2.4999, 2.5001);
  }

  @Test
  void randDiffersBetweenCallsAndBetweenMotes() {
    List<Integer> numbers =
        run(
                "--motes 3",
                "once",
                "private i; buffer b; for i = 0 to 10 b[] = rand(); next i uart(b);")
            .values("uart")
            .stream()
            .flatMap(List::stream)
            .toList();
    assertThat(numbers)
        .hasSize(30)
        .doesNotHaveDuplicates()
        .anyMatch(n -> n < 0)
        .anyMatch(n -> n > 0);
  }

  @Test
  void triggersThatFindTheHandlerBusyAreServedInOrder() {
    Outcome outcome =
        run(
            "--seconds 3",
            "once",
            "private i; buffer b; for i = 1 to 6 b = i; trigger(b); next i",
            "trigger",
            "sleep(1); uart(triggerbuf());");
    assertThat(outcome.marks()).containsExactly(1, 2, 3, 4, 5);
  }

  @Test
  void triggeringAHandlerThatNeedsTheCallersLockCountsTheLossAndDoesNotDeadlock() {
    Outcome outcome =
        run(
            "--trace debug",
            "once",
            "private i; buffer b; for i = 1 to 4 b = i; trigger(b); next i",
            "trigger",
            "buffer b; b = triggerbuf(); uart(b);");
    assertThat(outcome.marks()).containsExactly(1, 2);
    assertThat(outcome.out()).contains("1 calls lost");
  }

  @Test
  void aBroadcastReachesNeighboursAndNotItsSender() {
    Outcome outcome =
        run(
            "--topology line:4",
            "once",
            "buffer b; if id() = 1 then sleep(50); b[] = 7; b[] = -1; bcast(b); end if",
            "broadcast",
            "uart(bcastbuf());");
    assertThat(outcome.distinct("uart", "mote")).containsExactly(0, 2);
    assertThat(outcome.events("uart").get(0).get("payload").asText())
        .startsWith("010620020700ffff")
        .hasSize(72);
  }

  @Test
  void handlersThatBroadcastAtOnceAllGetThrough() {
    String sender =
        "private i; buffer X; if id() = 1 then for i = 0 to 4 X = i; bcast(X); next i end if";
    Outcome outcome =
        run(
            "--motes 2 --seconds 5 --radio mica2",
            "reboot",
            "settimer0(30); settimer1(30);",
            "timer0",
            sender.replace("X", "p"),
            "timer1",
            sender.replace("X", "q"),
            "broadcast",
            "uart(bcastbuf());");
    assertThat(outcome.marks()).containsExactly(0, 0, 1, 1, 2, 2, 3, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"send", "send_lqi"})
  void fullBuffersFromEveryMoteReachTheBaseOnce(String function) {
    Path vm =
        Checkout.write(
            folder.resolve("routed.vmsf"),
            "<VM NAME=Routed><LANGUAGE NAME=tinyscript><OPTION BUF_LEN=20><FUNCTION"
                + " NAME=id><FUNCTION NAME="
                + function.replace("_", "")
                + "><CONTEXT NAME=Once>");
    Outcome outcome =
        run(
            vm,
            "--topology grid:3x3 --loss 0.1 --seconds 30",
            "once",
            "buffer b; b[19] = id(); " + function + "(b);");
    assertThat(outcome.values("routed").stream().map(values -> values.get(19)))
        .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(outcome.events("routed"))
        .allMatch(event -> event.get("origin").equals(event.get("values").get(19)));
  }

  @Test
  void onceRunsOnlyAfterItsOwnInstallAndRebootAfterEvery() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      lab.inject(
          "once",
          "buffer b; b = 1; uart(b);",
          "reboot",
          "shared n; buffer b; n = n + 2; b = n; uart(b);");
      lab.pass(1);
      lab.inject("timer0", "");
      lab.pass(1);
      assertThat(lab.marks()).containsExactly(2, 1, 2);
    }
  }

  @Test
  void aRebootStopsTimersAndSleepersAndStrandsNoOne() throws IOException {
    String busy =
        "private i; buffer b; settimer0(1); for i = 0 step 0 while 1 b = light(); bcast(b); next i";
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      lab.inject("timer0", "led(25);", "timer1", "sleep(10); err();");
      for (int round = 0; round < 10; round++) {
        lab.inject("once", busy, "reboot", "settimer1(1);");
        lab.pass(0.2 + round * 0.0013);
      }
      lab.inject("once", "buffer b; b = light(); bcast(b); uart(b);", "reboot", "");
      lab.pass(0.01);
      int changes = lab.facts(Observation.Leds.class).size();
      lab.pass(3);
      assertThat(lab.marks()).containsExactly(512);
      assertThat(lab.errors()).isEmpty();
      assertThat(lab.facts(Observation.Leds.class)).hasSize(changes);
    }
  }

  @Test
  void aReceivedBufferIsCheckedBeforeItIsTrusted() throws IOException {
    List<String> malformed =
        List.of(
            "01",
            "010620ff0700ffff",
            "0106200207",
            "010601020700ffff",
            "010400010700",
            "200420010700",
            "0118200b" + "00".repeat(22));
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      lab.inject("broadcast", "uart(bcastbuf());");
      lab.send(
          Stream.concat(malformed.stream(), Stream.of("010420012a00"))
              .map(hex -> Packet.broadcast(AmType.BROADCAST, Bytes.fromHex(hex)))
              .toList());
      assertThat(lab.buffers()).containsExactly(List.of(42));
    }
  }

  @Test
  void aContextsFunctionFailsInAnotherHandler() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      lab.inject("once.asm", "triggerbuf\n drop\n halt");
      lab.pass(0.1);
      assertThat(lab.errors()).containsExactly("INVALID_INSTRUCTION");
    }
  }
}
