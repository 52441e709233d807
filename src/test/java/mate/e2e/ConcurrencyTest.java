package mate.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mate.firmware.Platform;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Topology;
import mate.wire.AmType;
import mate.wire.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Handlers are atomic, share the processor, and never stop new code from arriving. */
class ConcurrencyTest {
  private static final String ENDLESS = "private i; for i = 0 step 0 while 1 next i";

  static Stream<Path> engines() {
    return Stream.of(Checkout.BOMBILLA, Checkout.CLASSIC);
  }

  /** Sends a mark, blocks, and sends the next number. */
  private static String blocker(String variable, int mark, int timer) {
    return String.format(
        "shared %1$s; buffer out%2$d; settimer%3$d(0); %1$s = 1; out%2$d = %2$d; uart(out%2$d);"
            + " sleep(5); out%2$d = %2$d + 1; uart(out%2$d);",
        variable, mark, timer);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void handlersThatShareAVariableNeverInterleave(Path vm) throws IOException {
    try (Lab lab = new Lab(vm)) {
      lab.inject(
          "reboot",
          "settimer0(1); settimer1(2);",
          "timer0",
          blocker("x", 10, 0),
          "timer1",
          blocker("x", 20, 1));
      lab.pass(3);
      assertThat(lab.marks()).containsExactly(10, 11, 20, 21);
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void handlersThatShareNothingInterleave(Path vm) throws IOException {
    try (Lab lab = new Lab(vm)) {
      lab.inject(
          "reboot",
          "settimer0(1); settimer1(2);",
          "timer0",
          blocker("x", 10, 0),
          "timer1",
          blocker("y", 20, 1));
      lab.pass(3);
      assertThat(lab.marks()).containsExactly(10, 20, 11, 21);
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void anEndlessLoopStarvesNeitherHandlersNorInjection(Path vm) throws IOException {
    try (Lab lab = new Lab(vm)) {
      lab.inject(
          "reboot",
          "private i; settimer0(5); for i = 0 step 0 while 1 next i",
          "once",
          ENDLESS,
          "timer0",
          "private n; buffer b; n = n + 1; b = n; uart(b);");
      lab.pass(1.8);
      lab.inject("reboot", "buffer b; b = 99; uart(b);");
      lab.pass(2);
      assertThat(lab.marks()).containsExactly(1, 2, 3, 99);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, SIM", "true, SIM", "false, ATMEGA128"})
  void preemptedHandlersKeepTheirPrivatesAndTheirOperands(boolean classic, Platform platform)
      throws IOException {
    String sum =
        "private i; private n; buffer %1$s; for i = 1 to 3000 n = n + i * %2$d / 7 - n / (i %% 5 +"
            + " 9); next i %1$s = n; uart(%1$s);";
    try (Lab lab =
        new Lab(
            classic ? Checkout.CLASSIC : Checkout.BOMBILLA,
            Network.of(Topology.mesh(1)),
            platform,
            List.of())) {
      lab.inject("reboot", String.format(sum, "p", 3), "once", String.format(sum, "q", 5));
      lab.pass(3);
      assertThat(lab.marks()).containsExactlyInAnyOrder(sum(3), sum(5));
    }
  }

  private static int sum(int factor) {
    short n = 0;
    for (int i = 1; i < 3000; i++) {
      n = (short) (n + (short) (i * factor) / 7 - n / (i % 5 + 9));
    }
    return n;
  }

  @Test
  void locksNamedInOppositeOrdersDoNotDeadlock() throws IOException {
    String body =
        "shared %1$s; shared %2$s; buffer b; %1$s = %1$s + 1; sleep(2); %2$s = %2$s + 1; b = %1$s -"
            + " %2$s; uart(b);";
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      lab.inject(
          "reboot",
          "settimer0(1); settimer1(1);",
          "timer0",
          String.format(body, "x", "y"),
          "timer1",
          String.format(body, "y", "x"));
      lab.pass(5);
      assertThat(lab.marks()).hasSizeGreaterThan(20).containsOnly(0);
    }
  }

  @ParameterizedTest
  @CsvSource({"unlock, 1 2 3, ''", "punlock, 1 2, INVALID_ACCESS"})
  void aReleasedLockLetsAnotherHandlerIn(String release, String marks, String error)
      throws IOException {
    String mark = "pushc6 %1$d\n bpush3 %2$d\n bcopy\n bpush3 %2$d\n uart\n";
    String holder =
        "pushc6 9\n setvar4 0\n"
            + String.format(mark, 1, 0)
            + "pushc6 0\n"
            + release
            + "\n pushc6 1\n sleep\n getvar4 0\n pop\n"
            + String.format(mark, 3, 0)
            + "halt";
    String waiter = "getvar4 0\n pop\n pushc6 5\n sleep\n" + String.format(mark, 2, 1) + "halt";
    try (Lab lab = new Lab(Checkout.CLASSIC)) {
      lab.inject(
          "reboot.asm",
          holder,
          "once.asm",
          error.isEmpty() ? waiter : waiter.replace("pushc6 5\n sleep\n", ""));
      lab.pass(2);
      assertThat(lab.marks().stream().map(String::valueOf).collect(joining(" "))).isEqualTo(marks);
      assertThat(String.join("", lab.errors())).isEqualTo(error);
    }
  }

  @Test
  void anErrorStopsEveryHandlerUntilNewCodeArrives() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      lab.inject(
          "reboot",
          "settimer0(10); settimer1(15);",
          "timer0",
          "buffer b; b = 1; uart(b);",
          "timer1",
          "err();");
      lab.pass(6);
      assertThat(lab.marks()).containsExactly(1);
      assertThat(lab.facts(Observation.Leds.class).stream().map(Observation.Leds::lit))
          .containsExactly(7, 0, 7, 0, 7);
      assertThat(lab.payloads(AmType.ERROR)).hasSize(3).containsOnly(Bytes.fromHex("020002000000"));
      lab.inject("timer1", "");
      lab.pass(2.5);
      assertThat(lab.marks()).containsExactly(1, 1, 1);
    }
  }
}
