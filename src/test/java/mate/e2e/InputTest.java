package mate.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mate.assembly.Disassembler;
import mate.builder.Specification;
import mate.builder.Vmdf;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.diagnostic.Limits;
import mate.diagnostic.SourceFile;
import mate.files.AtomicFile;
import mate.script.Compilers;
import mate.script.Programs;
import mate.script.ProgramsFile;
import mate.script.Script;
import mate.simulator.Topology;
import mate.vm.Vm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people save them, files that are too large, and files that are nonsense. */
class InputTest {
  private static final String VMSF =
      "// Maté\n"
          + "<VM NAME=\"Test\" DIR=\"out\" DESC=\"café\">\n"
          + "<SEARCH PATH=\"my parts/deep\">\n"
          + "<LANGUAGE NAME=\"tinyscript\">\n"
          + "<FUNCTION NAME=\"own\">\n"
          + "<CONTEXT NAME=\"Once\">\n";
  private static final String ODF =
      "<FUNCTION name=\"own\" opcode=\"own\" numparams=1 takes=\"integer\">\n";
  private static final String SCRIPT =
      "! naïve\nprivate a;\nfor a = 0 to 3\n  own(a - 1);\nnext a\n";

  @TempDir Path folder;

  private record Saving(String name, Function<String, byte[]> encode) {}

  static Stream<Saving> savings() {
    return Stream.of(
        new Saving("BOM", text -> ("\ufeff" + text).getBytes(UTF_8)),
        new Saving(
            "UTF-16",
            text -> ("\ufeff" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)),
        new Saving("UTF-16 with no mark", text -> text.getBytes(StandardCharsets.UTF_16BE)),
        new Saving(
            "Windows-1252",
            text ->
                text.replaceAll("\"([^\"]*)\"", "\u201c$1\u201d")
                    .getBytes(Charset.forName("windows-1252"))),
        new Saving("bare CR", text -> text.replace('\n', '\r').getBytes(UTF_8)),
        new Saving(
            "pasted from a PDF",
            text ->
                text.replace(' ', '\u00a0')
                    .replace("-", "\u2212")
                    .replaceAll("\"([^\"]*)\"", "\u2018$1\u2019")
                    .getBytes(UTF_8)),
        new Saving("upper case", text -> text.toUpperCase(Locale.ROOT).getBytes(UTF_8)),
        new Saving(
            "backslashes", text -> text.replace("parts/deep", "parts\\deep\\").getBytes(UTF_8)));
  }

  private Outcome compile(Function<String, byte[]> encode) throws IOException {
    AtomicFile.write(folder.resolve("my parts/deep/OPown.odf"), encode.apply(ODF));
    AtomicFile.write(folder.resolve("test.vmsf"), encode.apply(VMSF));
    AtomicFile.write(folder.resolve("Once.TXT"), encode.apply(SCRIPT));
    return Outcome.of("compile", "--vm", folder, "--format", "hex");
  }

  @ParameterizedTest
  @MethodSource("savings")
  void givesTheSameResultAsACleanFile(Saving saving) throws IOException {
    assertThat(compile(saving.encode())).isEqualTo(compile(text -> text.getBytes(UTF_8)).expect(0));
  }

  private Outcome compileScript(String text) {
    return Outcome.of(
        "compile", "--vm", Checkout.BOMBILLA, Checkout.write(folder.resolve("once.txt"), text));
  }

  @Test
  void eachLimitTakesItsLargestInputAndRefusesTheNext() {
    IntFunction<String> nested =
        depth -> "led(" + "(".repeat(depth - 1) + "1" + ")".repeat(depth - 1) + ");";
    IntFunction<String> blocks =
        depth -> "if 1 then ".repeat(depth - 1) + "end if ".repeat(depth - 1);
    Map.<IntFunction<String>, Integer>of(
            nested,
            Limits.DEEPEST,
            blocks,
            Limits.DEEPEST,
            ";"::repeat,
            Limits.MOST_TOKENS,
            " "::repeat,
            SourceFile.MAX_BYTES)
        .forEach(
            (script, limit) -> {
              compileScript(script.apply(limit)).expect(0);
              assertThat(compileScript(script.apply(limit + 1)).expect(1).err())
                  .contains("M002", "help:");
            });
    assertThat(compileScript("private a; a = a" + " + a".repeat(5000) + ";").expect(1).err())
        .contains("M002");
  }

  @Test
  void loadsThatMultiplyAreCutShort() {
    for (int i = 0; i < 30; i++) {
      Checkout.write(
          folder.resolve(i + ".vmsf"),
          i == 29 ? "" : ("<LOAD FILE=" + (i + 1) + ".vmsf>").repeat(2));
    }
    assertThat(Outcome.of("build", folder.resolve("0.vmsf")).expect(1).err())
        .contains("more than 2000 files");
  }

  /** Cuts, repeats, swaps and spoils parts of a good file. */
  static byte[] mutate(String text, Random random) {
    StringBuilder mutant = new StringBuilder(text);
    List<String> scraps =
        List.of(
            "\"",
            "<",
            ">",
            "=",
            "(",
            ")",
            "'",
            "\\",
            "/*",
            "!",
            "0",
            "-1",
            "99999999999",
            "\n",
            " ",
            "[",
            ":",
            "é",
            "end",
            "#",
            ".",
            "{",
            "}");
    for (int edits = 1 + random.nextInt(4); edits > 0 && mutant.length() > 1; edits--) {
      int from = random.nextInt(mutant.length());
      int to = Math.min(mutant.length(), from + 1 + random.nextInt(12));
      switch (random.nextInt(4)) {
        case 0 -> mutant.delete(from, to);
        case 1 -> mutant.insert(random.nextInt(mutant.length()), mutant.substring(from, to));
        case 2 -> mutant.replace(from, to, scraps.get(random.nextInt(scraps.size())));
        default -> mutant.insert(from, scraps.get(random.nextInt(scraps.size())));
      }
    }
    byte[] bytes = mutant.toString().getBytes(UTF_8);
    if (random.nextInt(20) == 0) {
      random.nextBytes(bytes);
    }
    return bytes;
  }

  /** Every mutant gives a result or a diagnostic with a remedy; anything else is thrown. */
  static void survives(Path file, String good, int rounds, Consumer<Path> reader)
      throws IOException {
    int refused = 0;
    for (int seed = 0; seed < rounds * Integer.getInteger("mate.effort", 1); seed++) {
      Files.write(file, mutate(good, new Random(seed * 7919L)));
      try {
        reader.accept(file);
      } catch (Failure failure) {
        assertThat(failure.getMessage())
            .as("seed " + seed)
            .contains("help:", file.getFileName().toString());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(
            "seed " + seed + ":\n" + new String(Files.readAllBytes(file), UTF_8), e);
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"scheme.vmsf,tinyscheme,.ts", "tml.vmsf,tml,.tml"})
  @Timeout(120)
  void anyProgramGivesCodeOrALocatedError(String vmsf, String language, String suffix)
      throws IOException {
    Vm vm = Specification.read(Checkout.ROOT.resolve("examples/" + vmsf), new Diagnostics()).vm();
    for (Path sample : Checkout.filesUnder("src/test/cases/" + language, suffix)) {
      survives(
          folder.resolve("program" + suffix),
          Files.readString(sample),
          200,
          file ->
              Compilers.compile(
                  vm,
                  List.of(new Script(vm.capsules().get(0), SourceFile.read(file))),
                  Programs.NONE,
                  new Diagnostics()));
    }
  }

  static Stream<Arguments> oversized() {
    String chain = "+n".repeat(140) + ")";
    return Stream.of(
        Arguments.of(Checkout.SCHEME, "(".repeat(5000)),
        Arguments.of(Checkout.SCHEME, "'".repeat(5000) + "a"),
        Arguments.of(Checkout.SCHEME, "#;".repeat(5000) + "a"),
        Arguments.of(Checkout.SCHEME, "(cond " + "(1 2)".repeat(5000) + ")"),
        Arguments.of(Checkout.SCHEME, "1 ".repeat(40_000)),
        Arguments.of(Checkout.TML, "token A() " + "{".repeat(5000)),
        Arguments.of(
            Checkout.TML,
            "token A(int n) { n = " + "(".repeat(100) + "n" + chain.repeat(100) + "; }"));
  }

  @ParameterizedTest
  @MethodSource("oversized")
  void aProgramPastALimitIsRefused(Path vm, String text) {
    assertThat(
            Outcome.of("compile", "--vm", vm, Checkout.write(folder.resolve("large"), text))
                .expect(1)
                .err())
        .contains("[M002]");
  }

  @Test
  @Timeout(120)
  void anyDescriptionGivesAVmOrALocatedError() throws IOException {
    Path vmsf =
        Checkout.write(folder.resolve("test.vmsf"), VMSF + "<OPTION BUF_LEN=12 CAPSULE_SIZE=64>");
    Path odf = Checkout.write(folder.resolve("my parts/deep/OPown.odf"), ODF);
    Outcome.of("build", vmsf, "-o", folder.resolve("vm")).expect(0);
    survives(odf, ODF, 150, unused -> Specification.read(vmsf, new Diagnostics()));
    Checkout.write(odf, ODF);
    survives(
        vmsf, Files.readString(vmsf), 200, file -> Specification.read(file, new Diagnostics()));
    Path vmdf = folder.resolve("vm/vm.vmdf");
    survives(
        vmdf,
        Files.readString(vmdf)
            .replaceAll(
                "(?m)^<PRIM.*(\\n<PRIM.*){10}",
                "<PRIMITIVE opcode=\"3a16\" operands=\"b:8 offset:8\" >"),
        300,
        file -> Vmdf.read(file, new Diagnostics()));
  }

  @Test
  @Timeout(120)
  void anyScriptRecordOrTableGivesAResultOrALocatedError() throws IOException {
    for (Path vmsf : List.of(Checkout.BOMBILLA, Checkout.CLASSIC)) {
      Vm vm = Specification.read(vmsf, new Diagnostics()).vm();
      SourceFile source = SourceFile.read(Checkout.ROOT.resolve("bench/tinyscript/bubble.txt"));
      Consumer<Path> compiler =
          file -> Compilers.compileAlone(vm, SourceFile.read(file), new Diagnostics());
      survives(
          folder.resolve("once.txt"),
          "constant k = 2 ^ 3;\n" + source.text().replace("t = 7", "t = -k imp ~out[]"),
          1500,
          compiler);
      survives(
          folder.resolve("once.asm"),
          Disassembler.list(vm, Compilers.compileAlone(vm, source, new Diagnostics()), source)
              .replaceAll(" *#.*", ""),
          500,
          compiler);
    }
    String record =
        "<HANDLER name=\"once\" version=\"3\" code=\"shared n;\" format=\"1\" skip=\"2\""
            + " lines=\"0:1 4:9\" >\n"
            + "<VARIABLE name=\"n\" val=\"0\" >";
    survives(
        folder.resolve("programs.txt"),
        record,
        1000,
        file -> new ProgramsFile(file).read().format());
    survives(
        folder.resolve("links.txt"),
        "0 1\n1 > 2 0.5 # far\n",
        500,
        file -> Topology.parse(file.toString()));
  }
}
