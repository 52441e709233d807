package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mate.firmware.Platform;
import mate.inject.Injector;
import mate.script.Program;
import mate.script.Programs;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Topology;
import mate.vm.Key;
import mate.wire.AmType;
import mate.wire.Bytes;
import mate.wire.Packet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** VMs that take only signed code. */
class KeyTest {
  private static final Key EXAMPLE = new Key(Bytes.fromHex("2b7e151628aed2a6abf7158809cf4f3c"));
  private static final Bytes MESSAGE =
      Bytes.fromHex(
          "6bc1bee22e409f96e93d7e117393172a ae2d8a571e03ac9c9eb76fac45af8e51"
              + " 30c81c46a35ce411e5fbc1191a0a52ef f69f2445df4f9b17ad2b417be66c3710");
  private static final Map<Integer, String> RFC_4493 =
      Map.of(
          0,
          "bb1d6929e95937287fa37d129b756746",
          16,
          "070a16b46b4d4144f79bdd9dd04a287c",
          40,
          "dfa66747de9ae63030ca32611497c827",
          64,
          "51f0bebf7e3b9d92fc49741779363cfe");

  static final Path KEYED = keyed("ours", EXAMPLE);
  private static final Path STRANGER = keyed("theirs", new Key(Bytes.fromHex("11".repeat(16))));

  @TempDir Path folder;

  private static Path keyed(String name, Key key) {
    Path vm = Checkout.bombillaWith("keyed-" + name, "<OPTION KEY_FILE=\"" + name + ".key\">");
    Checkout.write(vm.resolveSibling(name + ".key"), key.asFile());
    return vm;
  }

  @ParameterizedTest
  @EnumSource(names = {"SIM", "ATMEGA2560"})
  void theMotesMacAgreesWithTheRfcAndWithTheJdksCipher(Platform platform) throws IOException {
    RFC_4493.forEach(
        (length, mac) -> assertThat(EXAMPLE.mac(MESSAGE.slice(0, length))).hasToString(mac));
    try (Lab lab = new Lab(TrickleTest.PROBES, Network.of(Topology.mesh(1)), platform, List.of())) {
      lab.inject(
          "broadcast", "private n; buffer b; b = bcastbuf(); cmac(b, n); uart(b); n = n + 1;");
      for (int length = 0; length <= MESSAGE.length(); length++) {
        lab.send(
            List.of(Packet.broadcast(AmType.BROADCAST, Bytes.fromHex("01422020").plus(MESSAGE))));
        assertThat(lab.payloads(AmType.UART).get(length).slice(4, 20))
            .isEqualTo(EXAMPLE.mac(MESSAGE.slice(0, length)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim", "atmega128"})
  void signedCodeSpreads(String platform) {
    Outcome outcome =
        Outcome.ofRun(
                KEYED,
                folder,
                Map.of("once", "led(1);".repeat(40)),
                "--topology line:3 --platform " + platform)
            .expect(0);
    assertThat(outcome.distinct("led", "mote")).containsExactly(0, 1, 2);
  }

  @Test
  void aRefusalSaysWhy() throws IOException {
    try (Lab keyed = new Lab(KEYED);
        Lab stranger = new Lab(STRANGER);
        Lab open = new Lab(Checkout.BOMBILLA);
        Lab classic = new Lab(Checkout.CLASSIC)) {
      assertThatThrownBy(
              () ->
                  new Injector(stranger.vm, keyed.link)
                      .install(stranger.compile("once", "led(1);"), 1))
          .hasMessageContaining("wrong key");
      assertThatThrownBy(() -> new Injector(open.vm, keyed.link).askVersions())
          .hasMessageContaining("not signed with its key");
      assertThatThrownBy(() -> new Injector(keyed.vm, open.link).askVersions())
          .hasMessageContaining("has no key");
      assertThatThrownBy(() -> new Injector(open.vm, classic.link).askVersions())
          .hasMessageContaining("another VM");
      assertThat(keyed.facts(Observation.Installed.class)).isEmpty();
    }
  }

  @Test
  void forgeriesAndReplaysInstallNothingStopNothingAndBlockNothing() throws IOException {
    try (Lab lab = new Lab(KEYED, Network.of(Topology.grid(3, 1)));
        Lab stranger = new Lab(STRANGER)) {
      Program old = lab.compile("reboot", "led(7);");
      lab.inject(old);
      lab.inject(
          "reboot", "settimer0(1);", "timer0", "buffer b; if id() = 2 then b = 1; uart(b); end if");
      lab.pass(10);
      Program next = lab.compile("reboot", "led(4);".repeat(30));
      List<Packet> hostile = new ArrayList<>(lab.chunks(old, 1));
      hostile.addAll(
          stranger.chunks(stranger.compile("once", "led(7);".repeat(30)), Programs.LAST_VERSION));
      hostile.add(Packet.broadcast(AmType.VERSION, Bytes.fromHex("ff".repeat(40))));
      // These carry the very version and tag of the next honest update, with other contents.
      lab.chunks(next, 3)
          .forEach(
              chunk ->
                  hostile.add(
                      Packet.broadcast(
                          AmType.CHUNK,
                          chunk
                              .payload()
                              .slice(0, 20)
                              .plus(Bytes.fromHex("ee"))
                              .plus(chunk.payload().from(21)))));
      lab.seen.clear();
      lab.send(hostile);
      bombard(lab, hostile, 5);
      assertThat(lab.facts(Observation.Installed.class)).isEmpty();
      assertThat(lab.marks()).hasSizeGreaterThanOrEqualTo(50);
      lab.inject(next);
      bombard(lab, hostile, 10);
      assertThat(lab.facts(Observation.Installed.class)).hasSize(3);
      assertThat(lab.facts(Observation.Leds.class)).containsOnly(new Observation.Leds(4));
    }
  }

  private static void bombard(Lab lab, List<Packet> packets, int seconds) throws IOException {
    for (int i = 0; i < 100 * seconds; i++) {
      for (int mote = 0; mote < 3; mote++) {
        lab.simulation.hear(mote, 99, packets.get(i % packets.size()));
      }
      lab.pass(0.01);
    }
  }

  @Test
  void aKeyIsNeverPrintedOverwrittenOrLeftReadable() throws IOException {
    Path file = folder.resolve("field.key");
    Outcome made = Outcome.of("keygen", file).expect(0);
    String secret = Files.readAllLines(file).get(1);
    Outcome.of("keygen", file).expect(1);
    Path vmsf =
        Checkout.write(
            folder.resolve("field.vmsf"),
            "<LOAD FILE=\"" + Checkout.BOMBILLA + "\">\n<OPTION KEY_FILE=\"field.key\">");
    Outcome built = Outcome.of("build", vmsf, "-o", folder.resolve("vm")).expect(0);
    assertThat(made.toString() + built).doesNotContain(secret, "no key");
    String inNesc = Key.read(file).asInitializer();
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> holders = new ArrayList<>();
      for (Path each : files.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(each, StandardCharsets.ISO_8859_1);
        if (text.contains(secret) || text.contains(inNesc)) {
          holders.add(each);
          assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(each)))
              .isEqualTo("rw-------");
        }
      }
      assertThat(holders).hasSize(3);
    }
    Checkout.write(file, "mate-key 1\n" + secret.substring(1));
    assertThat(Outcome.of("build", vmsf, "-o", folder.resolve("vm")).expect(1).err())
        .contains("field.vmsf:2")
        .doesNotContain(secret.substring(1));
    assertThat(Outcome.of("build", Checkout.BOMBILLA, "-o", folder.resolve("open")).err())
        .containsOnlyOnce("has no key");
  }
}
