package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mate.files.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The main job as a user does it: separate commands, joined by a serial port, in real time. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialPortTest {
  @TempDir Path home;

  @Test
  void injectedScriptsRunOnAllNineMotesAndTheirDataComesBack() throws IOException {
    Checkout.write(home.resolve("reboot.txt"), "settimer0(5);");
    Checkout.write(
        home.resolve("timer0.txt"), "buffer b;\nb = 100 + id(); led(25); uart(b); send(b);\n");
    try (Launched builder = new Launched(home, "vmbuild", Checkout.BOMBILLA, "-o", "my vm")) {
      builder.finish().expect(0);
    }
    try (Launched sim =
        new Launched(
            home,
            "mate",
            "sim",
            "--vm",
            "my vm",
            "--topology",
            "grid:3x3",
            "--pty",
            "port",
            "--format",
            "jsonl")) {
      sim.awaitProgress("ready");
      Outcome injected =
          Launched.mate(
                  home, "inject", "--vm", "my vm", "--comm", "port", "reboot.txt", "timer0.txt")
              .expect(0);
      assertThat(injected.out()).contains("reboot version 1", "timer0 version 1");
      Set<Integer> blinking = new HashSet<>();
      sim.awaitOutput(
          line ->
              line.contains("\"led\"")
                  && blinking.add(Outcome.parse(line).get("mote").asInt())
                  && blinking.size() == 9);
      sim.discardOutput();
      try (Launched listen =
          new Launched(
              home, "mate", "listen", "--vm", "my vm", "--comm", "port", "--format", "jsonl")) {
        Set<Integer> origins = new HashSet<>();
        String heard =
            listen.awaitOutput(
                line ->
                    line.contains("routed")
                        && origins.add(Outcome.parse(line).get("origin").asInt())
                        && origins.size() == 9);
        assertThat(new Outcome(0, heard, "").marks()).isNotEmpty().containsOnly(100);
      }
      assertThat(
              Launched.mate(
                      home, "inject", "--vm", "my vm", "--comm", "port", "--wait", "reboot.txt")
                  .expect(0)
                  .out())
          .containsPattern("mote 8 +status +timer0 version 1, reboot version 2\n");
      assertThat(
              Launched.mate(home, "status", "--vm", "my vm", "--comm", "port", "--format", "jsonl")
                  .expect(0)
                  .events("status"))
          .hasSize(9);
      Checkout.write(home.resolve("timer0.txt"), "\n\nprivate zero;\nled(1 / zero);\n");
      Launched.mate(home, "inject", "--vm", "my vm", "--comm", "port", "timer0.txt");
      Outcome failed =
          Launched.mate(home, "listen", "--vm", "my vm", "--comm", "port", "--seconds", 3)
              .expect(4);
      assertThat(failed.out())
          .containsOnlyOnce("mote 0   error      ARITHMETIC in timer0 at timer0.txt:4");
    }
    assertThat(Files.isSymbolicLink(home.resolve("port"))).isFalse();
  }

  @Test
  void aForwarderCarriesInjectionAndAVersionNeverGoesBack() throws IOException {
    Path once = Checkout.write(home.resolve("once.txt"), "led(1);");
    try (Launched sim =
        new Launched(home, "mate", "sim", "--vm", Checkout.BOMBILLA, "--forwarder", 0)) {
      String source = sim.awaitProgress("ready").replaceFirst("(?s).*(sf@\\S+).*", "$1");
      List<Object> inject = List.of("inject", "--vm", Checkout.BOMBILLA, "--comm", source, once);
      assertThat(Launched.mate(home, inject).expect(0).out()).contains("version 1");
      Folders.deleteTree(home.resolve("state"));
      Outcome again = Launched.mate(home, inject).expect(0);
      assertThat(again.out()).contains("version 2");
      assertThat(again.err()).contains("runs once version 1", "no record");
      Checkout.write(once, "err();");
      assertThat(Launched.mate(home, inject).expect(4).err())
          .contains("TRIGGERED", "once.txt:1")
          .doesNotContain("no record");
    }
  }

  @Test
  void aMissingPortIsExitCodeThree() throws IOException {
    Path once = Checkout.write(home.resolve("once.txt"), "led(1);");
    assertThat(
            Launched.mate(
                    home, "inject", "--vm", Checkout.BOMBILLA, "--comm", home.resolve("none"), once)
                .expect(3)
                .err())
        .contains("no serial port", "help:");
  }
}
