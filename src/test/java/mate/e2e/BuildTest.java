package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mate.builder.Specification;
import mate.diagnostic.Diagnostics;
import mate.files.Hash;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** mate build: VM folders, and firmware from old and new descriptions. */
class BuildTest {
  private static final Path PARTS = Checkout.ROOT.resolve("src/test/cases/components");

  @TempDir Path folder;

  private static Map<String, String> contents(Path root) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(root.relativize(file).toString(), Hash.of(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-mica", "-intro", "-light", "-telosa", "-telosb"})
  void theOriginalSamplesBuildUnchanged(String variant) {
    Outcome outcome =
        Outcome.of(
                "build",
                Checkout.legacy("samples/bombilla" + variant + ".vmsf"),
                "-o",
                folder,
                "--platform",
                "sim")
            .expect(0);
    assertThat(outcome.err()).doesNotContain("warning");
    assertThat(folder.resolve("build/sim/main.elf")).isExecutable();
    Path script =
        Checkout.write(folder.resolve("reboot.txt"), "buffer b; b = 40000 + id(); uart(b);");
    assertThat(Outcome.of("run", "--vm", folder, script, "--format", "jsonl").expect(0).marks())
        .containsExactly(-25536);
  }

  @ParameterizedTest
  @CsvSource({"simple, SendCounterContext.cdf, simple.vmsf:23", "test, empty.ldf, test.vmsf:5"})
  void theBrokenSamplesNameWhatIsMissing(String name, String missing, String place) {
    Outcome outcome =
        Outcome.of("build", Checkout.legacy("samples/" + name + ".vmsf"), "-o", folder).expect(1);
    assertThat(outcome.err()).containsOnlyOnce("error[").contains(missing, place, "looked in");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "bombilla, 189",
    "bombilla-telosb, 186",
    "bombilla-light, 137",
    "bombilla-intro, 198"
  })
  void theClassicLanguagesUseAsManyOpcodesAsTheOriginal(String name, int count) throws IOException {
    String text =
        Files.readString(Checkout.legacy("samples/" + name + ".vmsf"))
            .replace("\"tinyscript\"", "\"tinyscript-classic\"");
    assertThat(
            Specification.read(
                    Checkout.write(folder.resolve("classic.vmsf"), text), new Diagnostics())
                .vm()
                .opcodeCount())
        .isEqualTo(count);
  }

  @Test
  void aFolderIsTheSameEveryTimeAndWorksAfterAMoveWithMakeAlone() throws IOException {
    Path example = Checkout.ROOT.resolve("examples/extension");
    Outcome.of("build", example.resolve("extension.vmsf"), "-o", folder.resolve("a/b")).expect(0);
    ProcessBuilder elsewhere =
        Launched.builder(
            folder, Checkout.ROOT.resolve("bin/vmbuild"), example.resolve("extension.vmsf"));
    elsewhere.environment().put("MATE_CACHE", folder.resolve("empty-cache").toString());
    new Launched(elsewhere).finish().expect(0);
    assertThat(contents(folder.resolve("build/extension")))
        .isEqualTo(contents(folder.resolve("a/b")))
        .containsKeys("vm_specific/ExtensionVMConstants.class", "vm_specific/MateUARTMsg.java");

    Path moved = Files.move(folder.resolve("a/b"), folder.resolve("moved here"));
    assertThat(Outcome.of("run", "--vm", moved, example, "--seconds", 3).expect(0).out())
        .contains("[100, 10]");
    new Launched(Launched.builder(moved, "make")).finish().expect(0);
    assertThat(moved.resolve("build/sim/main.elf")).exists();
  }

  @Test
  void aFileThatSomeoneEditedIsNeverLost() throws IOException {
    Outcome.of("build", Checkout.BOMBILLA, "-o", folder).expect(0);
    Outcome.of("build", Checkout.CLASSIC, "-o", folder).expect(0);
    assertThat(folder.resolve("src/MTinyScriptP.nc")).doesNotExist();
    Checkout.write(folder.resolve("Makefile"), "mine");
    Map<String, String> before = contents(folder);
    assertThat(Outcome.of("build", Checkout.BOMBILLA, "-o", folder).expect(1).err())
        .contains("Makefile", "--force");
    assertThat(contents(folder)).isEqualTo(before);
    Outcome.of("build", Checkout.BOMBILLA, "-o", folder, "--force").expect(0);
    assertThat(folder.resolve("Makefile.bak")).hasContent("mine");
  }

  @Test
  void aMistakeInAUsersComponentIsShownInTheirFile() {
    Checkout.write(folder.resolve("OPbad.odf"), "<FUNCTION name=bad opcode=bad>");
    Path vm =
        Checkout.write(
            folder.resolve("bad.vmsf"),
            "<VM NAME=Bad><SEARCH PATH=.><LANGUAGE NAME=tinyscript><FUNCTION NAME=bad><CONTEXT"
                + " NAME=Once>");
    assertThat(
            Outcome.of("build", vm, "-o", folder.resolve("vm"), "--platform", "sim")
                .expect(1)
                .err())
        .contains("OPbad.nc was not found", "OPbad.odf:1");
    Checkout.write(
        folder.resolve("OPbad.nc"),
        "configuration OPbad { provides interface MateBytecode; }\n"
            + "implementation { components Nowhere; }");
    assertThat(
            Outcome.of("build", vm, "-o", folder.resolve("vm"), "--platform", "sim")
                .expect(1)
                .err())
        .contains(folder.resolve("OPbad.nc") + ":2", "Nowhere");
  }

  @Test
  void aUsersLanguageHasItsOwnPrimitivesLocksAndFirstOrderFunctions() throws IOException {
    try (Lab lab = new Lab(PARTS.resolve("custom.vmsf"))) {
      String mark = "bpush3 %1$d\n bcopy\n bpush3 %1$d\n uart\n";
      // Both handlers need the lock of tally(), so the second waits while the first sleeps.
      String tally = "2apply8 0\n pushc6 3\n sleep\n tally\n add\n" + mark + "halt";
      lab.inject(
          "reboot.asm",
          "tally\n pop\n" + String.format(tally, 0),
          "once.asm",
          String.format(tally, 1));
      lab.pass(1);
      assertThat(lab.marks()).containsExactly(2 + 3, 4 + 5);
    }
  }
}
