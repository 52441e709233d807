package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The MDA300 and the aggregation contexts, on the simulator. */
class BoardTest {
  private static final Path MDA =
      Checkout.write(
          Checkout.CLASSIC.resolveSibling("mda.vmsf"),
          "<VM NAME=Mda><LANGUAGE NAME=tinyscript><LOAD FILE=mda300ca.vmsf><FUNCTION"
              + " NAME=uart><CONTEXT NAME=Once><CONTEXT NAME=Reboot>");

  @TempDir Path folder;

  @Test
  void analogAndDigitalInputsAndOutputsWork() {
    String script =
        "buffer b; excite(2, 1); b[] = adread(12); b[] = readpin(0); b[] = readpin(5);"
            + " setpindirection(1, 0); writepin(1, 1); writepin(1, 1); writepin(7, 0); uart(b);";
    Outcome outcome =
        Outcome.ofRun(
                MDA,
                folder,
                Map.of("once", script, "reboot", "setpindirection(2, 1);"),
                "--sensor adc12=4000 --sensor pin5=1 --trace debug")
            .expect(0);
    assertThat(outcome.values("uart")).containsExactly(List.of(4000, 0, 1));
    assertThat(outcome.events("debug").stream().map(event -> event.get("text").asText()))
        .containsExactly(
            "inputs 0x3f, high outputs 0xc0",
            "supply 2 on",
            "inputs 0x3d, high outputs 0xc0",
            "inputs 0x3d, high outputs 0xc2",
            "inputs 0x3d, high outputs 0x42");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "adread(13);|SENSOR_FAIL",
        "excite(3, 1);|SENSOR_FAIL",
        "readpin(6);|INDEX_OUT_OF_BOUNDS",
        "writepin(-1, 0);|INDEX_OUT_OF_BOUNDS",
        "writepin(0, 1);|INVALID_SENSOR",
        "setpindirection(0, 0); readpin(0);|INVALID_SENSOR"
      })
  void misuseIsAnError(String script, String cause) {
    assertThat(Outcome.ofRun(MDA, folder, Map.of("once", script), "--seconds 1").expect(4).out())
        .contains(cause);
  }

  @Test
  void aWatchedPinRunsItsHandlerAtEachChange() {
    Path scenario =
        Checkout.write(
            folder.resolve("steps"),
            "1 sensor pin3=1\n2 sensor pin3=1\n3 sensor pin3=0\n4 sensor pin3=1\n");
    Map<String, String> scripts =
        Map.of(
            "once", "watchpin(1);", "pin", "buffer b; b = readpin(3); uart(b); enablepin(b[0]);");
    assertThat(Outcome.ofRun(MDA, folder, scripts, "--scenario " + scenario).expect(0).marks())
        .containsExactly(1, 0);
  }

  @Test
  void aChipSaysThatItHasNoDriver() {
    assertThat(Outcome.of("build", MDA, "-o", folder, "--platform", "atmega2560").expect(1).err())
        .contains("no driver for `adread`", "no driver for `Pin`");
  }

  @Test
  void aTreeSumsItsMotesIdsOnTheWayUp() {
    Path vm =
        Checkout.write(
            folder.resolve("sum.vmsf"),
            "<VM NAME=Sum><LANGUAGE NAME=tinyscript><FUNCTION NAME=id><FUNCTION NAME=tsend><CONTEXT"
                + " NAME=Start><CONTEXT NAME=Merge><CONTEXT NAME=Resolve>");
    Map<String, String> scripts =
        Map.of(
            "start",
            "shared sum; sum = id();",
            "merge",
            "shared sum; buffer heard; heard = mergebuf(); sum = sum + heard[0];",
            "resolve",
            "shared sum; buffer b; b = sum; tsend(b);");
    assertThat(
            Outcome.ofRun(vm, folder, scripts, "--topology grid:3x3 --seconds 70")
                .expect(0)
                .values("routed"))
        .containsExactly(List.of(36), List.of(36));
  }
}
