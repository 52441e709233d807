package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mate.builder.Application;
import mate.builder.Specification;
import mate.diagnostic.Diagnostics;
import mate.firmware.Firmware;
import mate.firmware.Fit;
import mate.firmware.Platform;
import mate.simulator.Network;
import mate.simulator.Topology;
import mate.wire.AmType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The AVR images, in simavr. */
class ChipTest {
  private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");
  private static final long TWO_MILLISECONDS = 14_746;

  @TempDir Path folder;

  private static Firmware bombilla() throws IOException {
    Specification specification = Specification.read(Checkout.BOMBILLA, new Diagnostics());
    return Firmware.build(
        specification.vm(), Application.of(specification), Platform.ATMEGA128, line -> {});
  }

  @Test
  void bombillaKeepsToItsBudget() throws IOException {
    Firmware.Size size = bombilla().size();
    assertThat(size.flash()).isLessThanOrEqualTo(22_000);
    assertThat(size.ram()).isLessThanOrEqualTo(2_300);
  }

  @ParameterizedTest
  @CsvSource({
    "bombilla, atmega128, 7372800",
    "bombilla, atmega2560, 16000000",
    "uno, atmega328p, 16000000"
  })
  void timersLedsAndSensorsWorkOnEachChip(String vm, String chip, long hertz) {
    Map<String, String> scripts =
        Map.of(
            "reboot",
            "settimer0(7);",
            "timer0",
            "private n; buffer b; n = n + 1; led(n); b = int(light()); b[] = int(temp()); b[] = n /"
                + " 3; uart(b);");
    Outcome outcome =
        Outcome.ofRun(
                EXAMPLES.resolve(vm + ".vmsf"),
                folder,
                scripts,
                "--seconds 3 --sensor light=1023 --sensor temp=17 --platform " + chip)
            .expect(0);
    assertThat(outcome.values("uart"))
        .containsExactly(
            List.of(1023, 17, 0), List.of(1023, 17, 0), List.of(1023, 17, 1), List.of(1023, 17, 1));
    List<JsonNode> leds = outcome.events("led");
    for (int i = 1; i < leds.size(); i++) {
      double seconds =
          (leds.get(i).get("cycle").asDouble() - leds.get(i - 1).get("cycle").asDouble()) / hertz;
      assertThat(seconds).isBetween(715 / 1024.0, 717 / 1024.0);
    }
    assertThat(outcome.out().lines()).allMatch(line -> line.contains("\"cycle\":"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"atmega128", "atmega2560"})
  void codeSpreadsAndDataReturnsOverTheSecondUart(String chip) {
    Outcome outcome =
        Outcome.ofRun(
                Checkout.BOMBILLA,
                folder,
                Map.of("once", "buffer b; b = id(); send(b);"),
                "--topology line:4 --loss 0.1 --trace radio --seconds 15 --platform " + chip)
            .expect(0);
    assertThat(outcome.values("routed"))
        .containsExactlyInAnyOrder(List.of(0), List.of(1), List.of(2), List.of(3));
    assertThat(outcome.distinct("radio", "am")).contains(AmType.CHUNK.id(), AmType.ROUTE.id());
  }

  /** Whether the budget runs out while a gap is being filled depends on the gap's length. */
  @Test
  void aLoopThatFillsAGapOfAnyLengthYields() throws IOException {
    try (Lab lab =
        new Lab(Checkout.BOMBILLA, Network.of(Topology.mesh(1)), Platform.ATMEGA128, List.of())) {
      for (int index = 0; index < 10; index++) {
        for (int padding = 0; padding < 4; padding++) {
          lab.inject(
              "once",
              "private y; buffer c; for y = 1 step 0 while 1 bclear(c); c["
                  + index
                  + "] = 1;"
                  + " y = y + 1;".repeat(padding)
                  + " next y");
          lab.pass(0.03);
        }
      }
      assertThat(lab.simulation.usage(0).longestTaskCycles()).isLessThan(TWO_MILLISECONDS);
    }
  }

  /** Each is repeated to fill a capsule, inside an endless loop. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = x + 1;",
        "x = 30000 / y / y / y;",
        "x = x ^ n ^ n ^ n;",
        "b[x & 7] = b[x & 3];",
        "bclear(c); c[9] = 1;",
        "c = b;",
        "bufsorta(b); bufsortd(b);",
        "x = rand();",
        "eqtype(b, b);",
        "trigger(b);"
      })
  void noTaskTakesMoreThanTwoMillisecondsOrMuchStack(String statement) throws IOException {
    try (Lab lab =
        new Lab(Checkout.BOMBILLA, Network.of(Topology.mesh(2)), Platform.ATMEGA128, List.of())) {
      String script =
          "private x; private y; private n; buffer b; buffer c; n = -1; y = 1; for x = 0 to 10 b[]"
              + " = x; next x for y = 1 step 0 while 1 %s next y";
      int one =
          lab.compile("once", String.format(script, statement))
              .parts()
              .get(0)
              .code()
              .bytes()
              .length();
      int two =
          lab.compile("once", String.format(script, statement + statement))
              .parts()
              .get(0)
              .code()
              .bytes()
              .length();
      for (int copies : List.of(1, 1 + (128 - one) / (two - one))) {
        lab.inject("once", String.format(script, statement.repeat(copies)));
        lab.pass(0.6);
      }
      assertThat(lab.errors()).isEmpty();
      for (int mote = 0; mote < 2; mote++) {
        assertThat(lab.simulation.usage(mote).longestTaskCycles())
            .as(statement)
            .isBetween(1000L, TWO_MILLISECONDS);
        assertThat(lab.simulation.usage(mote).stackBytes())
            .isBetween(20L, (long) Fit.STACK_BYTES / 2);
      }
    }
  }

  @Test
  void divisionIsRightForEveryKindOfOperand() throws IOException {
    // x = (x / y) * y + x % y, with a remainder that is smaller than y and has the sign of x.
    String script =
        "private x; private y; private r; private wrong; private n; buffer b; for n = 0 to 6000 x ="
            + " rand() / 2 ^ (n %% 5 * 3); y = %s; r = x %% y; if x / y * y + r <> x or (r < 0 and"
            + " x > 0) or (r > 0 and x < 0) or r / y <> 0 then wrong = wrong + 1; end if next n b ="
            + " wrong; uart(b);";
    try (Lab lab =
        new Lab(Checkout.BOMBILLA, Network.of(Topology.mesh(1)), Platform.ATMEGA128, List.of())) {
      for (String divisor : List.of("n % 300 + 1", "rand() | 1")) {
        lab.inject("once", String.format(script, divisor));
        lab.pass(2);
      }
      assertThat(lab.marks()).containsExactly(0, 0);
    }
  }

  @Test
  void aVmThatDoesNotFitIsRefusedWithFiguresAndAdvice() {
    Outcome outcome =
        Outcome.of("build", Checkout.BOMBILLA, "-o", folder, "--platform", "atmega328p").expect(1);
    assertThat(outcome.err())
        .containsPattern(
            "needs 2\\d{3} bytes of RAM and 256 for the C stack, and atmega328p has 2048")
        .contains("lower CAPSULE_SIZE by");
    assertThat(folder.resolve("build")).doesNotExist();
  }

  @Test
  void aSensorWithNoDriverIsRefused() {
    Path vm = Checkout.bombillaWith("humid", "<FUNCTION NAME=thum>");
    assertThat(Outcome.of("build", vm, "-o", folder, "--platform", "atmega128").expect(1).err())
        .contains("atmega128 has no driver for `humidity`");
  }

  @Test
  void flashHandsAvrdudeTheImageWithTheMotesId() throws IOException {
    Path fake =
        Checkout.write(
            folder.resolve("tools/avrdude"),
            "#!/bin/sh\n"
                + "echo \"$@\" > arguments\n"
                + "for last; do :; done\n"
                + "file=${last#flash:w:}\n"
                + "cp \"${file%:r}\" image\n");
    assertThat(fake.toFile().setExecutable(true)).isTrue();
    ProcessBuilder command =
        Launched.builder(
            folder,
            Checkout.ROOT.resolve("bin/mate"),
            "flash",
            "--vm",
            Checkout.BOMBILLA,
            "--platform",
            "atmega128",
            "--id",
            0x1234,
            "--comm",
            "/dev/my port");
    command
        .environment()
        .merge("PATH", fake.getParent().toString(), (old, first) -> first + ":" + old);
    new Launched(command).finish().expect(0);
    assertThat(folder.resolve("arguments"))
        .content()
        .contains("-p m128 -c mib510 -P /dev/my port -U flash:w:");
    byte[] image = Files.readAllBytes(folder.resolve("image"));
    int at = Integer.parseInt(bombilla().simulator(line -> {}).get(2));
    assertThat(Arrays.copyOfRange(image, at, at + 2)).containsExactly(0x34, 0x12);
    assertThat(image).hasSize(bombilla().size().flash());
  }
}
