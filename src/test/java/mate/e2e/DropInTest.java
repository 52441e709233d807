package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import mate.link.Framing;
import mate.script.ProgramsFile;
import mate.wire.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Old commands, old loggers and new ones, each in a process of its own, against simulated motes.
 */
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DropInTest {
  private static final Path WHOLE_JAR = Checkout.ROOT.resolve("cli/target/mate.jar");
  private static final Path LOGGER_JAR =
      Checkout.ROOT.resolve("toolchain-msgs/target/mate-logger.jar");
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin/java");

  @TempDir Path home;

  private Launched java(String classPath, String source, Object... arguments) throws IOException {
    ProcessBuilder builder =
        Launched.builder(home, JAVA, "-XX:TieredStopAtLevel=1", "-cp", classPath, arguments);
    builder.environment().put("MOTECOM", source);
    return new Launched(builder);
  }

  private Launched old(String name, String source, Object... arguments) throws IOException {
    return java(WHOLE_JAR.toString(), source, "net.tinyos.script." + name, List.of(arguments));
  }

  private Launched simulate(Object... options) throws IOException {
    return new Launched(home, "mate", "sim", List.of(options));
  }

  private static String sourceOf(Launched server) throws IOException {
    return server.awaitProgress("ready").replaceFirst("(?s).*(sf@\\S+).*", "$1");
  }

  @Test
  void theOldCommandsWorkByTheirClassNames() throws IOException {
    assertThat(old("VMBuilder", "", "-nw", Checkout.BOMBILLA, "-o", ".").finish().expect(0).err())
        .contains("of 256 opcodes used.");
    old("VMBuilder", "", "x").finish().expect(1);
    Checkout.write(
        home.resolve("a script"), "buffer b;\nb[] = 7; b[] = -1;\nuart(b); send(b); err();\n");
    assertThat(old("TinyScriptCompiler", "", "a script").finish().expect(0).out())
        .contains("bpush3 0");
    assertThat(old("ConstantMapper", "", "MATE_CAPSULE_").finish().expect(0).out())
        .contains("REBOOT: 4", "SIZE: 128");
    try (Launched sim = simulate("--forwarder", 0)) {
      String source = sourceOf(sim);
      old("Scripter", source, "Nowhere", "a script").finish().expect(1);
      new Launched(home, "scripter", "once").finish().expect(2);
      Checkout.write(home.resolve("wait.txt"), "sleep(1); settimer0(10);");
      Checkout.write(home.resolve("code"), "const3 1\npush\nsettimer0\nhalt");
      old("ScriptAssembler", source, "reboot", 5, "code").finish().expect(0);
      try (Launched reader = old("VMBufferReader", "", "-comm", source)) {
        Checkout.write(
            home.resolve("loop.txt"), "buffer b;\nb = 7; b[] = -1;\nuart(b); send(b);\n");
        Launched.mate(home, "inject", "--comm", source, "timer0=loop.txt").expect(0);
        assertThat(
                reader.awaitOutput(line -> line.endsWith(" from mote 0"))
                    + reader.awaitOutput(line -> line.matches(".*\\d{4}")))
            .containsPattern(
                "(?m)^Received broadcast buffer of type INTEGER, size 2 @ \\w{3} \\w{3} .*\n"
                    + "  \\[7\\]\\[-1\\]$");
        Outcome failed =
            new Launched(home, "scripter", "-comm", source, "ONCE", "a script").finish().expect(4);
        assertThat(failed.out()).contains("b[] = 7;", "bpush3", "Installed once version 1");
        assertThat(reader.awaitOutput(line -> line.contains("Instruction")))
            .contains("Error received:\n  Context: ONCE\n  Cause: TRIGGERED\n  Capsule: ONCE\n");
      }
    }
    assertThat(home.resolve("programs.txt"))
        .content()
        .contains("<HANDLER name=\"once\" version=\"2\"");
  }

  @Test
  void anOldLoggerCompilesUnchangedAgainstTheSmallJar() throws IOException {
    Outcome.of("build", Checkout.BOMBILLA, "-o", home).expect(0);
    Path source =
        Files.copy(
            Checkout.ROOT.resolve("src/test/cases/OldLogger.java.txt"),
            home.resolve("OldLogger.java"));
    String classPath = LOGGER_JAR + File.pathSeparator + home;
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", classPath, source.toString()))
        .isZero();
    Checkout.write(home.resolve("broadcast.txt"), "uart(bcastbuf()); send(bcastbuf());");
    try (Launched sim = simulate("--pty", "port")) {
      sim.awaitProgress("ready");
      Launched.mate(home, "inject", "--comm", "serial@port:mica2", "broadcast.txt").expect(0);
      try (Launched logger = java(classPath, "serial@port:57600", "OldLogger")) {
        assertThat(logger.awaitOutput(line -> line.startsWith("mote")))
            .isEqualTo("BombillaVM accelx TIMER0 0 28\nuart INTEGER -77\nmote 0 INTEGER -77\n");
      }
    }
  }

  @Test
  void theExampleLoggerRecordsANetworkThroughASharedPort() throws IOException {
    Path example = Checkout.ROOT.resolve("examples/csv-logger");
    for (String file : List.of("pom.xml", "src/main/java/example/CsvLogger.java")) {
      Checkout.write(home.resolve("logger").resolve(file), Files.readString(example.resolve(file)));
    }
    Outcome.of("build", Checkout.BOMBILLA, "-o", home.resolve("logger/vm")).expect(0);
    new Launched(
            Launched.builder(
                home.resolve("logger"), "mvn", "-B", "-q", "compile", "-Dmate.jar=" + LOGGER_JAR))
        .finish()
        .expect(0);
    Checkout.write(home.resolve("reboot.txt"), "settimer0(2);");
    try (Launched sim =
        simulate(
            "--vm",
            "logger/vm",
            "--pty",
            "port",
            "--topology",
            "line:3",
            "--sensor",
            "light=321")) {
      sim.awaitProgress("ready");
      try (Launched forward =
          new Launched(home, "mate", "forward", "--comm", "port", "--port", 0, "--tinyos", 2)) {
        String source = sourceOf(forward);
        assertThat(
                Launched.mate(home, "listen", "--vm", "logger/vm", "--comm", "port")
                    .expect(3)
                    .err())
            .contains("is busy", "mate forward");
        try (Launched logger =
            java(
                LOGGER_JAR + File.pathSeparator + "logger/target/classes",
                source,
                "example.CsvLogger")) {
          Launched.mate(
                  home,
                  "inject",
                  "--vm",
                  "logger/vm",
                  "--comm",
                  source,
                  "reboot.txt",
                  Checkout.ROOT.resolve("examples/logger/timer0.txt"))
              .expect(0);
          assertThat(logger.awaitOutput(line -> line.endsWith(",2,MSBPHOTO,321")))
              .matches("time,mote,type,value\n(20\\S+Z,[012],MSBPHOTO,321\n)+");
        }
      }
    }
  }

  @Test
  void listenSurvivesUnpluggingAndCountsNoise() throws IOException {
    String uart = "7e427d5e00197d5d24010420016b06" + "00".repeat(30) + "920e7e";
    Bytes routed =
        Framing.encode(Bytes.fromHex("45 00ffff0003 12221b 0200050109000900030001062002 0700ffff"));
    try (ServerSocket gateway = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Launched listen =
            new Launched(
                home,
                "mate",
                "listen",
                "--vm",
                Checkout.BOMBILLA,
                "--comm",
                "network@localhost:" + gateway.getLocalPort(),
                "--format",
                "csv")) {
      try (Socket first = gateway.accept()) {
        first.getOutputStream().write(Bytes.fromHex("010203" + uart).toArray());
        assertThat(listen.awaitOutput(line -> line.contains("uart"))).contains(",INTEGER,,1643,");
        listen.awaitProgress("Dropped 1 damaged frame");
      }
      listen.awaitProgress("waiting for it");
      try (Socket second = gateway.accept()) {
        second.getOutputStream().write(routed.toArray());
        assertThat(listen.awaitOutput(line -> line.contains("routed")))
            .contains(",261,INTEGER,,7,-1,");
      }
    }
  }

  @Test
  void aSecondInjectionWaitsForTheLock() throws IOException {
    Outcome.of("build", Checkout.BOMBILLA, "-o", home).expect(0);
    Checkout.write(home.resolve("once.txt"), "led(1);");
    Closeable lock = new ProgramsFile(home.resolve("programs.txt")).lock(() -> {});
    try (Launched inject = new Launched(home, "mate", "inject", "--comm", "./absent", "once.txt")) {
      inject.awaitProgress("Waiting for another injection");
      lock.close();
      assertThat(inject.finish().expect(3).err()).contains("no serial port");
    }
  }
}
