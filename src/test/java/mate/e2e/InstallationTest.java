package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import mate.inject.Capsule;
import mate.inject.Injector;
import mate.script.Program;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Topology;
import mate.wire.AmType;
import mate.wire.Bytes;
import mate.wire.Layouts;
import mate.wire.Packet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a mote does with the capsules that it is sent. */
class InstallationTest {
  @Test
  void codeThatLosesToOtherCodeOfItsVersionIsNotConfirmed() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      List<Program> byTag =
          Stream.of("led(1);", "led(2);")
              .map(text -> lab.compile("once", text))
              .sorted(
                  Comparator.comparingInt(
                      program -> Capsule.allOf(lab.vm, program, 1).get(0).tag().orElseThrow()))
              .toList();
      lab.injector.askVersions();
      lab.injector.install(byTag.get(1), 1);
      assertThatThrownBy(() -> lab.injector.install(byTag.get(0), 1))
          .hasMessageContaining("newer code");
    }
  }

  private static final String TICKER = "buffer b; b = 1; uart(b);";

  /** Assembly of exactly this many bytes, whose last ones light the green LED. */
  static String ofSize(int size) {
    return "const3 0\n".repeat(size - 4) + "const3 2\n push\n led\n halt";
  }

  @Test
  void codeOfEverySizeArrivesWholeAndSparesTheNextCapsule() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      lab.inject("reboot", TICKER);
      for (int size = 4; size <= 128; size++) {
        lab.pass(0.05);
        lab.seen.clear();
        lab.inject("once.asm", ofSize(size));
        lab.pass(0.05);
        assertThat(lab.facts(Observation.Leds.class))
            .as("size " + size)
            .endsWith(new Observation.Leds(2));
        assertThat(lab.marks()).as("size " + size).containsExactly(1);
      }
      assertThatThrownBy(() -> lab.compile("once.asm", ofSize(129)))
          .hasMessageContaining("129 bytes, and a capsule holds 128");
    }
  }

  @Test
  void theLargestCapsuleSpreadsWhenItsHeaderNeedsOneMorePiece() throws IOException {
    try (Lab lab =
        new Lab(
            Checkout.bombillaWith("224", "<OPTION CAPSULE_SIZE=224>"),
            Network.of(Topology.grid(3, 1)))) {
      lab.inject("once.asm", ofSize(224));
      lab.pass(5);
      assertThat(lab.facts(Observation.Leds.class)).hasSize(3);
    }
  }

  @Test
  void fullCapsulesReplaceFullCapsulesOnEveryMote() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA, Network.of(Topology.grid(3, 1)))) {
      String[] all =
          lab.vm.handlers().stream()
              .flatMap(handler -> Stream.of(handler.key() + ".asm", ofSize(128)))
              .toArray(String[]::new);
      for (int version = 1; version <= 3; version++) {
        lab.seen.clear();
        lab.inject(all);
        lab.pass(20);
        assertThat(lab.facts(Observation.Installed.class))
            .hasSize(18)
            .extracting(Observation.Installed::version)
            .containsOnly((long) version);
      }
    }
  }

  @Test
  void anInjectionCutOffHalfWayLeavesTheOldCodeRunningAndCanBeRepeated() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      lab.inject("reboot", "settimer0(10);", "timer0", TICKER);
      Program next = lab.compile("timer0", "buffer b; b = 2; uart(b);", "once.asm", ofSize(100));
      lab.send(lab.chunks(next, 2).subList(0, 3));
      lab.pass(3);
      assertThat(lab.marks()).containsExactly(1, 1, 1);
      lab.inject(next);
      lab.pass(1.5);
      assertThat(lab.marks()).containsExactly(1, 1, 1, 2);
    }
  }

  @Test
  void piecesMayArriveInAnyOrder() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      List<Packet> chunks = new ArrayList<>(lab.chunks(lab.compile("once.asm", ofSize(100)), 7));
      Collections.reverse(chunks);
      lab.send(chunks);
      assertThat(lab.facts(Observation.Installed.class))
          .containsExactly(new Observation.Installed(3, 7, false));
    }
  }

  @Test
  void oldVersionsDamagedPiecesAndWildFieldsInstallNothing() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      Program program = lab.compile("once", "led(1);");
      lab.send(lab.chunks(program, 5));
      lab.send(lab.chunks(lab.compile("once", "led(2);"), 4));
      Bytes good = lab.chunks(program, 6).get(0).payload();
      for (int at : List.of(4, 5, 9, 10, 14)) {
        byte[] damaged = good.toArray();
        damaged[at] ^= (byte) 0x80;
        lab.send(List.of(Packet.broadcast(AmType.CHUNK, Bytes.of(damaged))));
      }
      lab.send(List.of(Packet.broadcast(AmType.CHUNK, good.slice(0, 20))));
      assertThat(lab.facts(Observation.Installed.class))
          .containsExactly(new Observation.Installed(3, 5, false));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'const3 1', INSTRUCTION_RUNOFF at byte 0",
    "'2load8 24|halt', INVALID_INSTRUCTION at byte 0",
    "'halt|2bsize8 8|halt', INVALID_INSTRUCTION at byte 1",
    "'led|halt', STACK_UNDERFLOW at byte 0",
    "'push|push|push|push|push|push|push|push|push|halt', STACK_OVERFLOW at byte 8",
    "'2jump8 1|2byte8 0|halt', INDEX_OUT_OF_BOUNDS at byte 0",
    "'2jz8 -9|halt', INDEX_OUT_OF_BOUNDS at byte 0",
    "'3goto16 3', INDEX_OUT_OF_BOUNDS at byte 0"
  })
  void theVerifierRefusesUnsoundCode(String assembly, String reason) throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      assertThatThrownBy(() -> lab.inject("once.asm", assembly.replace('|', '\n')))
          .hasMessageContaining(reason);
      assertThat(lab.injector.askVersions()).containsOnly(0L);
    }
  }

  @Test
  void anUnassignedOpcodeIsRefused() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      lab.send(Capsule.of(lab.vm, 3, 1, Bytes.fromHex("ff00")).chunks(lab.vm));
      assertThat(lab.payloads(AmType.VERDICT))
          .singleElement()
          .satisfies(verdict -> assertThat(Layouts.VERDICT.get(verdict, "cause")).isEqualTo(21));
    }
  }

  @Test
  void aLoopThatLeaksOperandsIsStoppedAtRunTime() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      lab.inject("once.asm", "again: push\n 2jump8 again");
      lab.pass(0.1);
      assertThat(lab.errors()).containsExactly("STACK_OVERFLOW");
    }
  }

  @Test
  void codeForAnotherVmIsRefused() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA);
        Lab other = new Lab(Checkout.CLASSIC)) {
      assertThatThrownBy(
              () -> new Injector(other.vm, lab.link).install(other.compile("once", "led(1);"), 1))
          .hasMessageContaining("another VM");
    }
  }

  @Test
  void sharedVariablesKeepTheirSlotsBetweenInjections() throws IOException {
    try (Lab lab = new Lab(Checkout.BOMBILLA)) {
      lab.inject("reboot", "shared first; shared second; first = 1; second = 2; settimer0(1);");
      lab.inject(
          "timer0",
          "shared third; shared second; buffer b; third = 3; b = second; b[] = first; uart(b);"
              + " settimer0(0);");
      lab.pass(1);
      assertThat(lab.buffers()).containsExactly(List.of(2, 1));
    }
  }
}
