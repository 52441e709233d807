package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that outlasts a power cut. */
class PersistenceTest {
  static final Path PERSISTENT = Checkout.bombillaWith("persistent", "<OPTION PERSIST=true>");

  @ParameterizedTest
  @ValueSource(strings = {"sim", "atmega128"})
  void codeComesBackAndOnceDoesNotRunAgain(String platform) {
    Outcome outcome =
        ScenarioTest.play(PERSISTENT, "power-cut.txt", "--seconds 12 --platform " + platform)
            .expect(0);
    assertThat(outcome.marks()).containsExactly(99);
    assertThat(outcome.events("restored")).hasSize(3);
    assertThat(outcome.events("led").stream().map(event -> event.get("leds").asInt()))
        .containsExactly(1, 0, 1);
  }

  private static String[] generation(int number) {
    return new String[] {
      "reboot",
      "shared g; g = " + number + "; settimer0(1);",
      "timer0",
      "shared g; buffer b; b = g; b[] = " + number + "; uart(b); settimer0(0);"
    };
  }

  /** A byte takes 3.4 ms to write, so steps of 1.7 ms cut each one in the middle. */
  @Test
  void aCutAtAnyByteLeavesTheOldProgramOrTheNewWhole() throws IOException {
    try (Lab lab = new Lab(PERSISTENT)) {
      int stored = 1;
      int kept = 0;
      lab.inject(generation(stored));
      lab.pass(1);
      for (int step = 0; step < 200; step++) {
        int next = step + 2;
        lab.inject(generation(next));
        lab.pass(step * 0.0017);
        lab.simulation.boot(0);
        lab.seen.clear();
        lab.pass(0.5);
        assertThat(lab.buffers())
            .as("step " + step)
            .singleElement()
            .isIn(List.of(stored, stored), List.of(next, next));
        kept += lab.marks().get(0) == stored ? 1 : 0;
        stored = lab.marks().get(0);
        assertThat(lab.injector.askVersions().get(1)).isEqualTo(stored);
      }
      assertThat(kept).isBetween(100, 190);
    }
  }

  @Test
  void codeThatArrivesDuringASaveIsSavedInstead() throws IOException {
    try (Lab lab = new Lab(PERSISTENT)) {
      lab.inject(generation(1));
      lab.inject(generation(2));
      lab.pass(1);
      lab.simulation.boot(0);
      lab.seen.clear();
      lab.pass(0.5);
      assertThat(lab.buffers()).containsExactly(List.of(2, 2));
    }
  }

  @Test
  void commitSavesOnlyWhenItIsCalled() throws IOException {
    try (Lab lab = new Lab(Checkout.bombillaWith("committing", "<FUNCTION NAME=commit>"))) {
      lab.inject("reboot", "buffer b; b = 1; commit(); uart(b);");
      lab.pass(1);
      lab.inject("reboot", "buffer b; b = 2; uart(b);");
      lab.pass(1);
      lab.simulation.boot(0);
      lab.pass(0.1);
      assertThat(lab.marks()).containsExactly(1, 2, 1);
    }
  }
}
