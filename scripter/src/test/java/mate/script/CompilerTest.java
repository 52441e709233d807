package mate.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mate.assembly.Bytecode;
import mate.assembly.Disassembler;
import mate.builder.Specification;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.files.Folders;
import mate.vm.Vm;
import mate.wire.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The code that the compiler writes. What that code does is tested on the firmware. */
class CompilerTest {
  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private Vm bombilla(String language) throws IOException {
    Path bombilla = Path.of(System.getProperty("mate.root"), "examples/bombilla.vmsf");
    String text = "<LOAD FILE=\"" + bombilla + "\"><SEARCH PATH=.><LANGUAGE NAME=" + language + ">";
    return Specification.read(Files.writeString(folder.resolve("b.vmsf"), text), new Diagnostics())
        .vm();
  }

  private Program compile(Vm vm, String name, String text, Programs record) {
    Script script =
        new Script(vm.handler(name.replace(".asm", "")).orElseThrow(), new SourceFile(name, text));
    return Compilers.compile(vm, List.of(script), record, diagnostics);
  }

  private Bytecode code(Vm vm, String name, String text) {
    return compile(vm, name, text, Programs.NONE).parts().get(0).code();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "settimer0(10);|5d b9 00",
        "private n; n = n + 1; led(n % 8);|19 54 02 21 19 5b 93 b2 00",
        "private a; a = 40; a = 1024; a = 65535;|7b 21 14 04 00 21 54 9f 21 00",
        "private i; for i = 0 to 3 led(i); next i|53 21 19 b2 19 54 02 9e 21 56 9b 15 02 00",
        "private i; for i = 0 until i > 2 led(i); next i|53 21 19 b2 19 54 02 21 19 55 9a 08 15 02"
            + " 00",
        "buffer b; b[] = light(); if bfull(b) then uart(b); bclear(b); end if|a2 2b 02 97 2b aa 08"
            + " 15 0d 2b b6 2b a9 00",
        "buffer b; b = b;|00"
      })
  void classicCodeIsTheOriginalsOrShorter(String script, String hex) throws IOException {
    assertThat(code(bombilla("tinyscript-classic"), "once", script).bytes())
        .isEqualTo(Bytes.fromHex(hex));
  }

  @Test
  void theListingShowsFusedAndIntegerForms() throws IOException {
    Vm vm = bombilla("tinyscript");
    SourceFile source =
        new SourceFile(
            "once",
            "private i; private n; buffer b;\n"
                + "for i = 0 to 10\n"
                + "  n = n / 4 + i;\n"
                + "  if n > 300 then b[i] = n; end if\n"
                + "next i");
    assertThat(
            Disassembler.list(vm, code(vm, "once", source.text()), source)
                .replaceAll("(?m) +#.*|^#.*\n", ""))
        .isEqualTo(
            """
                   const3 0
                   set3 0
            L2:    get3 1
                   2divp8 2
                   plus3 0
                   set3 1
                   4jltw24 301 L13
                   2bputv8 0 0
            L13:   3next19 0 10 L2
                   halt
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tinyscript", "tinyscript-classic"})
  void aListingAssemblesToTheSameBytes(String language) throws IOException {
    Vm vm = bombilla(language);
    for (Path file : Folders.list(Path.of(System.getProperty("mate.root"), "bench/tinyscript"))) {
      SourceFile source = SourceFile.read(file);
      Bytecode code = code(vm, "once", source.text());
      assertThat(code(vm, "once.asm", Disassembler.list(vm, code, source)).bytes())
          .isEqualTo(code.bytes());
    }
  }

  @Test
  void anOperandMustFitItsBits() throws IOException {
    Vm vm = bombilla("tinyscript-classic");
    assertThat(code(vm, "once.asm", "top: PUSHC6 63 # most\n2jumps10 Top").bytes())
        .hasToString("921500");
    assertThatThrownBy(() -> code(vm, "once.asm", "halt\npushc6 64"))
        .hasMessageContainingAll("once.asm:2", "0 to 63");
  }

  @Test
  void aMissingPrimitiveIsNamed() throws IOException {
    Files.writeString(
        folder.resolve("bare.ldf"),
        "<LANGUAGE name=Bare>"
            + "halt pushc6 mul add getlocal3 setlocal3"
                .replaceAll("\\w+", "<PRIMITIVE opcode=$0>"));
    Vm vm = bombilla("bare");
    assertThat(code(vm, "once", "private a; a = 100;").bytes()).hasToString("04214105424b00");
    assertThatThrownBy(() -> code(vm, "once", "private a; a = a ^ 3;"))
        .hasMessageContainingAll("`exp`", "once:1:18");
  }

  @Test
  void microScriptHasTwoVariablesOfEachKind() throws IOException {
    Vm vm = bombilla("microscript");
    assertThat(code(vm, "once", "private a; private c; buffer b; c = b[];").bytes())
        .hasToString("1c0b196600");
    assertThatThrownBy(() -> code(vm, "once", "private a; private b; private c;"))
        .hasMessageContaining("has 2 private");
  }

  @Test
  void reversedOperatorsWarnOnce() throws IOException {
    code(bombilla("tinyscript"), "once", "private a; a = a ^ 2 ^ 3;");
    assertThat(diagnostics.all())
        .singleElement()
        .extracting(Diagnostic::code)
        .isEqualTo(Code.CHANGED_MEANING);
  }

  @Test
  void aBorrowedNameWarnsAndKeepsItsSlotWhenItsOwnerDropsIt() throws IOException {
    Vm vm = bombilla("tinyscript");
    Programs record =
        Programs.NONE.with(compile(vm, "reboot", "shared gone; shared kept;", Programs.NONE), 1);
    record = record.with(compile(vm, "timer0", "kept = 1;", record), 1);
    assertThat(diagnostics.all())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("only by another handler");
    assertThat(compile(vm, "reboot", "shared a; shared b;", record).slots().variables())
        .isEqualTo(Map.of("a", 0, "kept", 1, "b", 2));
  }

  @Test
  void theRecordSurvivesBeingWrittenAndRead() throws IOException {
    Vm vm = bombilla("tinyscript");
    Programs written =
        Programs.NONE.with(
            compile(vm, "once", "\n\n! \"a\" // b \\\nshared n;\nerr(); ! c:\\", Programs.NONE), 4);
    Programs read = Programs.parse(new SourceFile("programs.txt", written.format()));
    assertThat(read.format())
        .isEqualTo(written.format())
        .contains("name=\"once\" version=\"5\"", "<VARIABLE name=\"n\" val=\"0\" >");
    assertThat(read.handlers().get("once").place(0).orElseThrow().place()).isEqualTo("once:5");
  }
}
