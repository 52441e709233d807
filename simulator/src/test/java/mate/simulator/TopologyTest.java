package mate.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mate.diagnostic.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulator's input files. */
class TopologyTest {
  @Test
  void aGridJoinsEachMoteToItsFourNeighbours() {
    Topology grid = Topology.parse("grid:3x3");
    assertThat(grid.edges().stream().filter(edge -> edge.from() == 4).map(Topology.Edge::to))
        .containsExactlyInAnyOrder(1, 3, 5, 7);
    assertThat(grid.edges().stream().filter(edge -> edge.from() == 2).map(Topology.Edge::to))
        .containsExactlyInAnyOrder(1, 5);
  }

  @Test
  void theLargestNetworkIsTakenAndALargerOneRefused() {
    assertThat(Topology.parse("line:30000").motes()).isEqualTo(30_000);
    assertThatThrownBy(() -> Topology.parse("grid:99999x99999")).hasMessageContaining("1 to 30000");
  }

  @ParameterizedTest
  @CsvSource({"'0 1\n2', t:2:1", "'0 x', t:1:3", "'0 1 1.5', t:1:5", "'3 3', t:1:3"})
  void aBadLinkHasItsPlace(String text, String place) {
    assertThatThrownBy(() -> Topology.read(new SourceFile("t", text))).hasMessageContaining(place);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "#N/A", "#DIV/0!", "about 5"})
  void aMissingFirstSampleIsNotTakenForAHeading(String cell) {
    assertThatThrownBy(() -> SensorTrace.read(new SourceFile("t", "light\n" + cell + "\n7\n")))
        .hasMessageContaining("t:2");
  }

  @Test
  void aTraceOfSeveralColumnsIsNotGuessedAt() {
    assertThat(SensorTrace.read(new SourceFile("t", "1, 2, -3"))).containsExactly(1, 2, -3);
    assertThatThrownBy(() -> SensorTrace.read(new SourceFile("t", "1,5\n2,5")))
        .hasMessageContaining("one column");
  }
}
