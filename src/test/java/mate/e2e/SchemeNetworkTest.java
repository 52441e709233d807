package mate.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.firmware.Platform;
import mate.simulator.Network;
import mate.simulator.Scenario;
import mate.simulator.Topology;
import mate.tinyscheme.Repl;
import mate.wire.ErrorReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TinyScheme's handlers, libraries and tools. */
class SchemeNetworkTest {
  private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");
  private static final Path ROUTED = EXAMPLES.resolve("scheme-average/average.vmsf");
  private static final String SHOW = "(define (show . v) (send uart-addr (encode v)))";

  @TempDir Path folder;

  private static List<String> payloads(Outcome outcome, String kind) {
    return outcome.events(kind).stream().map(event -> event.get("payload").asText()).toList();
  }

  @Test
  void theCounterCountsOnEveryMoteInUnder40Bytes() {
    Path counter = EXAMPLES.resolve("scheme-counter");
    Outcome outcome =
        Outcome.of(
                "run",
                "--vm",
                Checkout.SCHEME,
                counter,
                "--topology",
                "line:3",
                "--format",
                "jsonl")
            .expect(0);
    assertThat(outcome.distinct("led", "mote")).containsExactly(0, 1, 2);
    assertThat(outcome.distinct("led", "leds")).hasSize(8);
    assertThat(Outcome.of("compile", "--vm", Checkout.SCHEME, counter).out())
        .matches("once: [23]\\d of 1024 bytes\n");
    assertThat(Outcome.of("compile", "--vm", Checkout.SCHEME, counter, "--format", "asm").out())
        .contains("timer0:", "# 7: (led (& count 7)))", "bitand");
  }

  @Test
  void theOscilloscopeDeliversEachMotesSamples() {
    Outcome outcome =
        Outcome.of(
                "run",
                "--vm",
                EXAMPLES.resolve("scheme-oscilloscope"),
                "--motes",
                3,
                "--sensor",
                "light=300",
                "--format",
                "jsonl")
            .expect(0);
    assertThat(payloads(outcome, "uart"))
        .contains("010014000000" + "2c01".repeat(10), "020014000000" + "2c01".repeat(10));
  }

  @Test
  void readingsAreAddedUpOnTheirWay() {
    Outcome outcome =
        Outcome.of(
                "run",
                "--vm",
                ROUTED,
                "--topology",
                "line:4",
                "--seconds",
                60,
                "--sensor",
                "light=100",
                "--sensor",
                "light@3=500",
                "--format",
                "jsonl")
            .expect(0);
    assertThat(payloads(outcome, "uart")).endsWith("0400c800");
    assertThat(outcome.events("routed")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim", "atmega128"})
  void stringsClimbTheTreeAndAreOverheard(String platform) {
    String program =
        SHOW
            + "(define (snoop) (show (snoop-msg))) (mhop-set-update 5) (sleep 30) (when (= (id) 1)"
            + " (show (mhopsend \"hi\") (parent) (depth)))";
    Outcome outcome =
        Outcome.ofRun(
                ROUTED,
                folder,
                Map.of("once", program),
                "--motes 3 --seconds 8 --platform " + platform)
            .expect(0);
    assertThat(outcome.events("routed"))
        .singleElement()
        .satisfies(
            event -> {
              assertThat(event.get("origin").asInt()).isEqualTo(1);
              assertThat(Outcome.valuesOf(event)).containsExactly(104, 105);
            });
    assertThat(
            outcome.events("uart").stream()
                .map(event -> event.get("mote") + ":" + event.get("payload").asText()))
        .contains("1:010000000100", "2:6869");
  }

  @Test
  void aMoteWithNoRouteGivesUp() throws IOException {
    try (Lab lab = new Lab(ROUTED, Network.of(Topology.mesh(2)))) {
      lab.inject(
          "once",
          SHOW
              + "(sleep 50) (if (id) (show (mhopsend \"a\") (mhopsend \"b\") (mhopsend \"c\")"
              + " (parent) (depth)))");
      lab.pass(3);
      Scenario.apply(new Scenario.Kill(0), lab.simulation);
      lab.pass(20);
      assertThat(lab.strings()).containsExactly("010001000000ffffff00");
    }
  }

  @Test
  void handlersWaitTheirTurnAndCanBeSwapped() throws IOException {
    try (Lab lab = new Lab(Checkout.SCHEME)) {
      lab.inject(
          "once",
          SHOW
              + """
              (define (second) (show 3) (set! timer0 '()))
              (define (timer0) (show 2) (set! timer0 second))
              (define (deep n) (if (= n 0) (begin (sleep 10) 0) (+ 1 (deep (- n 1)))))
              (settimer0 1)
              (show (deep 20))
              """);
      lab.pass(3);
      assertThat(lab.strings()).containsExactly("1400", "0200", "0300");
    }
  }

  @Test
  void aLongSignedProgramSpreadsRecoversMotesAndOutlastsAPowerCut() throws IOException {
    Path key = folder.resolve("field.key");
    Outcome.of("keygen", key).expect(0);
    Path vm =
        Checkout.with(
            Checkout.SCHEME, "scheme-kept", "<OPTION PERSIST=true KEY_FILE=\"" + key + "\">");
    try (Lab lab = new Lab(vm, Network.of(Topology.grid(3, 1)))) {
      lab.inject("once", "(let grow ((l '())) (grow (cons l l)))");
      lab.pass(10);
      assertThat(lab.errors()).containsExactly("OUT_OF_MEMORY");
      lab.inject("once", SHOW + "(show (id) (length \"" + "x".repeat(600) + "\"))");
      lab.pass(30);
      Scenario.apply(new Scenario.Boot(2, false, List.of()), lab.simulation);
      lab.pass(1);
      assertThat(lab.strings()).containsExactly("00005802", "01005802", "02005802", "02005802");
    }
  }

  @ParameterizedTest
  @CsvSource({"scheme.vmsf,0", "scheme-float.vmsf,1"})
  void theOriginalsDescriptionsBuildAndFit(String name, int floats) throws IOException {
    Outcome.of(
            "build",
            Checkout.legacy("motlle-examples/" + name),
            "-o",
            folder.resolve("vm"),
            "--platform",
            "atmega128")
        .expect(0);
    assertThat(folder.resolve("vm/MateConstants.h"))
        .content()
        .contains("#define MATE_FLOATS " + floats);
    Path program = Checkout.write(folder.resolve("p.ts"), "(led 5)");
    assertThat(
            Outcome.of("run", "--vm", folder.resolve("vm"), program, "--format", "jsonl")
                .expect(0)
                .distinct("led", "leds"))
        .containsExactly(5);
  }

  @Test
  void singleProceduresAreChosenByAnySpelling() {
    String head = "<VM NAME=V><LANGUAGE NAME=tinyscheme><CONTEXT NAME=Once><OPTION FLOATS=true>";
    Path vm =
        Checkout.write(
            folder.resolve("v.vmsf"),
            head
                + "<FUNCTION NAME=mf_sin><FUNCTION NAME=mcos><FUNCTION NAME=send><FUNCTION"
                + " NAME=mf_set_carb><FUNCTION NAME=mf__lt_eq><FUNCTION NAME=mvector2list><FUNCTION"
                + " NAME=\"null?\">");
    Outcome.of(
            "compile", "--vm", vm, Checkout.write(folder.resolve("p.ts"), "(send (sin 1) (cos 1))"))
        .expect(0);
    Checkout.write(vm, head + "<FUNCTION NAME=mf_sinn>");
    assertThat(Outcome.of("compile", "--vm", vm).expect(1).err())
        .contains("the closest name is `mf_sin`");
  }

  private static List<String> evaluate(Repl repl, String text) throws IOException {
    List<String> shown = new ArrayList<>();
    for (SourceFile entry : Repl.entriesOf(new SourceFile("input", text))) {
      Repl.Result result = repl.evaluate(entry, 2000, new Diagnostics());
      result.value().or(() -> result.error().map(ErrorReport::causeName)).ifPresent(shown::add);
    }
    return shown;
  }

  @ParameterizedTest
  @EnumSource(names = {"SIM", "ATMEGA128"})
  void theReplKeepsDefinitionsDataAndTimers(Platform platform) throws IOException {
    List<String> notices = new ArrayList<>();
    try (Lab lab =
        new Lab(Checkout.SCHEME_FLOAT, Network.of(Topology.mesh(2)), platform, List.of())) {
      Repl repl = new Repl(lab.vm, lab.link, 0, packet -> {}, notices::add);
      assertThat(
              evaluate(
                  repl,
                  "(define n 0) (define (next) (set! n (+ n 1)) (list n 'a \"b\" (vector 1.5"
                      + " 30000))) (define kept (next)) (next) (car 0) kept"))
          .containsExactly("(2 a \"b\" #(1.5 30000))", "TYPE_CHECK", "(1 a \"b\" #(1.5 30000))");
      assertThatThrownBy(() -> evaluate(repl, "(define broken (nxet))"))
          .hasMessageContaining("`next`");
      assertThatThrownBy(() -> evaluate(repl, "broken")).hasMessageContaining("not defined");
      assertThat(
              evaluate(
                  repl,
                  "(define (a) (b)) (define (b) 1) (a) (define (b) 2) (a) (set-cdr! kept kept)"
                      + " (define f car) (eq? f car)"))
          .containsExactly("1", "2", "(1 . ...)", "1");
      assertThat(evaluate(repl, "(define (timer0) (next)) (settimer0 1) (sleep 3) n")).hasSize(1);
      lab.pass(1);
      assertThat(evaluate(repl, "(> n 10) (do () (#f)) (+ 1 1)")).containsExactly("1", "2");
      assertThat(notices).isEmpty();
      lab.inject("once", "(led 1)");
      assertThatThrownBy(() -> evaluate(repl, "n")).hasMessageContaining("not defined");
      assertThat(notices).hasSize(1);
    }
  }

  private static Outcome launch(Path in, String input, Object... command) throws IOException {
    Process process = new ProcessBuilder(Outcome.words(command)).directory(in.toFile()).start();
    try (OutputStream stdin = process.getOutputStream()) {
      stdin.write(input.getBytes(UTF_8));
    }
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.onExit().join().exitValue(), out, err);
  }

  @Test
  @Timeout(120)
  void theCommandsOfTheOriginalAndTheReplReachAMoteOverASerialPort() throws IOException {
    Path bin = Checkout.ROOT.resolve("bin");
    Path port = folder.resolve("port");
    launch(folder, "", bin.resolve("motlle-vmbuild"), Checkout.SCHEME, "-o", "vm").expect(0);
    Files.createSymbolicLink(folder.resolve("conf.mt"), folder.resolve("vm/conf.mt"));
    assertThat(
            launch(folder, "", bin.resolve("motlle-load"), "-c", "-e", "\n(lde 4)").expect(1).err())
        .contains("expression:2:`lde` is not defined");
    Process sim =
        new ProcessBuilder(
                Outcome.words(
                    bin.resolve("mate"), "sim", "--vm", folder.resolve("vm"), "--pty", port))
            .start();
    try {
      assertThat(sim.errorReader().lines().anyMatch(line -> line.contains("ready"))).isTrue();
      assertThat(
              launch(
                      folder,
                      "",
                      bin.resolve("motlle-load"),
                      "-s",
                      "-x",
                      "-comm",
                      port,
                      "-e",
                      "(led 4)")
                  .expect(0)
                  .err())
          .contains("-x is not a flag");
      assertThat(sim.inputReader().lines().anyMatch(line -> line.contains("4 yellow"))).isTrue();
      assertThat(
              launch(
                      folder,
                      "(define x\n6)\n(* x 7)",
                      bin.resolve("mate"),
                      "repl",
                      "--vm",
                      "vm",
                      "--comm",
                      port)
                  .expect(0)
                  .out())
          .isEqualTo("42\n");
    } finally {
      sim.destroy();
    }
  }
}
