package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.firmware.Platform;
import mate.script.Program;
import mate.simulator.Network;
import mate.simulator.Topology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded random programs must do on the firmware what the tests' own evaluator says. */
class RandomProgramTest {
  @ParameterizedTest
  @CsvSource({
    "tinyscript, SIM, 500",
    "tinyscript-classic, SIM, 200",
    "tscript, SIM, 100",
    "tinyscript, ATMEGA2560, 200"
  })
  void agreeWithTheEvaluator(String language, Platform platform, int count) throws IOException {
    Path vm =
        Checkout.bombillaWith(
            "roomy-" + language,
            "<LANGUAGE NAME=" + language + "><OPTION CAPSULE_SIZE=1000 OPDEPTH=12>");
    int ran = 0;
    int failed = 0;
    try (Lab lab = new Lab(vm, Network.of(Topology.mesh(1)), platform, List.of())) {
      for (int seed = 0; seed < count * Integer.getInteger("mate.effort", 1); seed++) {
        RandomScript script = new RandomScript(seed);
        Optional<Program> program = compile(lab, script);
        if (program.isPresent()) {
          check(lab, program.get(), script, seed);
          ran++;
          failed += script.errors.size();
        }
      }
    }
    assertThat(ran).isGreaterThan(count * 3 / 4);
    assertThat(failed).isBetween(ran / 20, ran / 2);
  }

  /** A random program may hold a certain failure, or be too long; nothing else may be refused. */
  private static Optional<Program> compile(Lab lab, RandomScript script) {
    try {
      return Optional.of(lab.compile("once", script.text));
    } catch (Failure failure) {
      assertThat(failure.diagnostics().stream().filter(Diagnostic::isError).map(Diagnostic::code))
          .as(failure.getMessage())
          .isSubsetOf(Code.TYPE, Code.RANGE, Code.CODE_SIZE);
      return Optional.empty();
    }
  }

  private static void check(Lab lab, Program program, RandomScript script, int seed)
      throws IOException {
    lab.inject("once", "");
    lab.seen.clear();
    lab.inject(program);
    lab.pass(0.1 + 0.012 * script.output.size());
    String about = "seed " + seed + ":\n" + script.text;
    assertThat(lab.buffers()).as(about).isEqualTo(script.output);
    // Of two faults in one expression that ^ or imp is part of, either may be met first.
    if (script.text.contains("^") || script.text.contains("imp")) {
      assertThat(lab.errors()).as(about).hasSameSizeAs(script.errors);
    } else {
      assertThat(lab.errors()).as(about).isEqualTo(script.errors);
    }
  }
}
