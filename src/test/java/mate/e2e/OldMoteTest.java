package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mate.assembly.Bytecode;
import mate.builder.Vmdf;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.inject.Injector;
import mate.link.Dialect;
import mate.link.FramedLink;
import mate.script.Compilers;
import mate.script.Program;
import mate.script.Programs;
import mate.script.ProgramsFile;
import mate.script.Script;
import mate.script.Slots;
import mate.vm.Vm;
import mate.wire.Bytes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Motes and folders of Maté 2.2. */
class OldMoteTest {
  @TempDir Path folder;
  private Vm vm;

  @BeforeEach
  void copyTheFolderOfTheOriginalBuilder() throws IOException {
    Files.write(
        folder.resolve("vm.vmdf"), Files.readAllBytes(Checkout.legacy("classic-bombilla/vm.vmdf")));
    vm = Vmdf.read(folder.resolve("vm.vmdf"), new Diagnostics());
  }

  private Program compile(String name, String text) {
    Script script =
        new Script(vm.handler(name.replace(".asm", "")).orElseThrow(), new SourceFile(name, text));
    return Compilers.compile(vm, List.of(script), Programs.NONE, new Diagnostics());
  }

  private Injector injector(OldMote mote) {
    return new Injector(vm, new FramedLink(mote, "old", Dialect.AVRMOTE));
  }

  @Test
  void aScriptGoesOutInTheRecordedFrame() throws IOException {
    OldMote mote = new OldMote(Dialect.AVRMOTE);
    injector(mote).install(compile("reboot", "settimer0(10);"), 1);
    assertThat(mote.frames)
        .containsExactly(
            Bytes.fromHex(
                "7E410EFFFF207D5D22010000000400000003005DB900" + "00".repeat(21) + "9B797E"),
            Bytes.fromHex("7E410FFFFF227D5D0021277E"));
  }

  @Test
  void aCapsuleOfThreePiecesGoesOutInTheRecordedFrames() throws IOException {
    List<String> pieces =
        List.of(
            "2ba954b253265321146c4823106119 9413e8022453221b1c",
            "93251c231d241c539808151 61e1b0226195402211910329b15081e2b",
            "539655b22bb600");
    Bytes code = Bytes.fromHex(String.join("", pieces));
    OldMote mote = new OldMote(Dialect.AVRMOTE);
    Script script = compile("once", "").parts().get(0).script();
    injector(mote)
        .install(
            new Program(
                List.of(new Program.Part(script, new Bytecode(code, new TreeMap<>()))), Slots.NONE),
            1);
    assertThat(mote.frames.subList(0, 3))
        .containsExactly(
            Bytes.fromHex("7e410effff207d5d2201000000030000003b00" + pieces.get(0) + "66537e"),
            Bytes.fromHex("7e410fffff207d5d22010000000301" + pieces.get(1) + "6b317e"),
            Bytes.fromHex(
                "7e4110ffff207d5d22010000000302" + pieces.get(2) + "00".repeat(21) + "bb7f7e"));
  }

  @ParameterizedTest
  @ValueSource(ints = {22, 24, 25, 50, 78, 106, 108})
  void everySizeArrivesWholeAtATelosThatLosesAPiece(int size) throws IOException {
    OldMote mote = new OldMote(Dialect.TELOS);
    Injector injector = injector(mote);
    Program program = compile("once.asm", "copy\n".repeat(size));
    assertThat(injector.askVersions()).containsOnly(0L);
    mote.chunksToLose = 1;
    injector.install(program, 3);
    assertThat(mote.code).containsOnly(Map.entry(3, Bytes.fromHex("9e".repeat(size))));
  }

  @Test
  void codeThatWouldOverrunTheNextCapsuleNeedsForce() {
    Path script = Checkout.write(folder.resolve("once.asm"), "copy\n".repeat(108));
    Outcome.of("compile", "--vm", folder, script).expect(0);
    Checkout.write(script, "copy\n".repeat(109));
    assertThat(Outcome.of("inject", "--vm", folder, "--comm", "unused", script).expect(1).err())
        .contains("above 108", "once.asm:109", "--force");
    assertThat(Outcome.of("compile", "--vm", folder, script, "--force").expect(0).err())
        .contains("warning");
    Checkout.write(
        folder.resolve("MateConstants.h"),
        "enum {\r\n  MATE_CAPSULE_SIZE = 200,\r\n  MATE_BUF_LEN = 10,\r\n};");
    assertThat(Outcome.of("compile", "--vm", folder, script).expect(0).out())
        .contains("109 of 200");
  }

  @Test
  void theOldRecordKeepsItsSlotsAndItsVersionIsPassed() throws IOException {
    Checkout.write(
        folder.resolve("programs.txt"),
        "// Generated at x\n"
            + "<HANDLER name=\"timer0\" version=\"3\" code=\"shared n; buffer log;\n"
            + "n = n + 1;\" >\n"
            + "<VARIABLE name=\"n\" val=\"5\" >\n"
            + "<BUFFER name=\"log\" val=\"0\" >\n");
    Path script =
        Checkout.write(folder.resolve("once.txt"), "shared m; shared n; buffer b; m = n; b = 1;");
    assertThat(Outcome.of("compile", "--vm", folder, script, "--format", "hex").expect(0).out())
        .isEqualTo("once: 3843542c0100\n");
    Programs record = new ProgramsFile(folder.resolve("programs.txt")).read();
    assertThat(Injector.nextVersion(compile("timer0", ""), Collections.nCopies(6, 0L), record))
        .isEqualTo(4);
    assertThat(Injector.nextVersion(compile("timer0", ""), Collections.nCopies(6, 9L), record))
        .isEqualTo(10);
  }

  @Test
  void buildingOverTheOldFolderKeepsItsFiles() {
    Checkout.write(folder.resolve("programs.txt"), "// mine");
    Outcome.of("build", Checkout.CLASSIC, "-o", folder).expect(0);
    assertThat(folder.resolve("vm.vmdf.bak"))
        .hasSameBinaryContentAs(Checkout.legacy("classic-bombilla/vm.vmdf"));
    assertThat(folder.resolve("programs.txt")).hasContent("// mine");
  }

  /**
   * Our classic VM has the original's primitives; with this bsize it has the last of its quirks.
   */
  @Test
  void codeForAnOldMoteWorksRoundItsQuirks() throws IOException {
    Path quirky = Checkout.ROOT.resolve("src/test/cases/old-bsize/quirky.vmsf");
    Checkout.write(
        folder.resolve("MateConstants.h"), "MATE_CAPSULE_SIZE = 1000, MATE_OPDEPTH = 12");
    vm = Vmdf.read(folder.resolve("vm.vmdf"), new Diagnostics());
    int ran = 0;
    try (Lab lab = new Lab(quirky)) {
      for (int seed = 0; seed < 150; seed++) {
        RandomScript script = new RandomScript(seed);
        if (script.errors.isEmpty() && !script.text.matches("(?s).*(light|[/%] \\().*")) {
          lab.seen.clear();
          lab.inject(compile("once", script.text));
          lab.pass(0.1 + 0.012 * script.output.size());
          assertThat(lab.buffers())
              .as("seed " + seed + ":\n" + script.text)
              .isEqualTo(script.output);
          ran += script.text.contains("bsize") || script.text.contains("q[])") ? 1 : 0;
        }
      }
    }
    assertThat(ran).isGreaterThan(10);
  }
}
