package mate.builder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.files.AtomicFile;
import mate.vm.Handler;
import mate.vm.Option;
import mate.vm.Vm;
import mate.vm.VmFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From description files to a checked VM. */
class SpecificationTest {
  private static final String HEAD =
      "<VM NAME=Test DIR=out>\n<LANGUAGE NAME=tinyscript-classic>\n<CONTEXT NAME=Once>\n";

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private Path write(String name, String text) throws IOException {
    AtomicFile.write(folder.resolve(name), text.getBytes(UTF_8));
    return folder.resolve(name);
  }

  private Specification read(String rest) throws IOException {
    return Specification.read(write("test.vmsf", HEAD + rest), diagnostics);
  }

  private static String numbers(Vm vm) {
    return vm.instructions().stream()
        .map(each -> String.format("%s %02X", each.name(), each.opcode()))
        .collect(joining(", "));
  }

  @Test
  void theClassicBombillaHasTheOriginalsNumbers() throws IOException {
    Path bombilla = Path.of(System.getProperty("mate.root"), "examples/bombilla.vmsf");
    Vm vm =
        Specification.read(
                write(
                    "b.vmsf", "<LOAD FILE=\"" + bombilla + "\"><LANGUAGE NAME=tinyscript-classic>"),
                diagnostics)
            .vm();
    assertThat(numbers(vm))
        .isEqualTo(
            "halt 00, bcopy 01, add 02, sub 03, land 04, lor 05, or 06, and 07, not 08, lnot 09,"
                + " div 0A, btail 0B, eqv 0C, exp 0D, imp 0E, lxor 0F, 2pushc10 10, 3pushc16 14,"
                + " 2jumps10 15, getlocal3 19, setlocal3 21, unlock 29, punlock 2A, bpush3 2B,"
                + " getvar4 33, setvar4 43, pushc6 53, mod 93, mul 94, bread 95, bwrite 96, pop 97,"
                + " eq 98, gte 99, gt 9A, lt 9B, lte 9C, neq 9D, copy 9E, inv 9F, soff A0, son A1,"
                + " light A2, temp A3, mic A4, accelx A5, accely A6, magx A7, magy A8, bclear A9,"
                + " bfull AA, bsize AB, bufsorta AC, bufsortd AD, eqtype AE, err AF, id B0, int B1,"
                + " led B2, rand B3, send B4, sleep B5, uart B6, trigger B7, triggerbuf B8,"
                + " settimer0 B9, settimer1 BA, bcast BB, bcastbuf BC");
    assertThat(vm.handlers())
        .extracting(Handler::key)
        .containsExactly("trigger", "timer0", "timer1", "once", "reboot", "broadcast");
    assertThat(vm.layouts().payloadLength()).isEqualTo(36);
  }

  @ParameterizedTest
  @CsvSource({
    "tscript, '2pushc10 10, 2jumps10 14, getlocal3 18, setlocal3 20, unlock 28', 'copy 9D, inv 9E,"
        + " id 9F'",
    "microscript, 'bpush1 1C, getvar1 1E, setvar1 20, pushc6 22, mod 62', 'inv 6E, exp 6F, imp 70,"
        + " id 71'"
  })
  void theOtherClassicLanguagesDoToo(String language, String middle, String end)
      throws IOException {
    assertThat(numbers(read("<LANGUAGE NAME=" + language + "><FUNCTION NAME=id>").vm()))
        .contains(middle)
        .endsWith(end);
  }

  @Test
  void theFastLanguageLeavesRoomForAsManyFunctionsAsTheClassic() throws IOException {
    assertThat(read("<LANGUAGE NAME=tinyscript>").vm().firstFunctionOpcode())
        .isLessThanOrEqualTo(160);
  }

  @ParameterizedTest
  @ValueSource(strings = {"micasb", "basicsb", "micawb", "telos", "telosb"})
  void everyBoardLoadsByItsOldPathAndHasItsComponents(String board) throws IOException {
    Specification specification = read("<LOAD FILE=\"..\\sensorboards\\" + board + ".vmsf\">");
    assertThat(specification.vm().function("temperature")).isPresent();
    assertThat(Application.of(specification).missing()).isEmpty();
  }

  private String functions(int count) throws IOException {
    StringBuilder elements =
        new StringBuilder("<SEARCH PATH=\"" + folder.resolve("many") + "\">\n");
    for (int i = 0; i < count; i++) {
      write("many/OPf" + i + ".odf", "<FUNCTION name=f" + i + " opcode=f" + i + ">");
      elements.append("<FUNCTION NAME=f").append(i).append(">\n");
    }
    return elements.toString();
  }

  @Test
  void allOpcodesCanBeUsedAndOneMoreIsAnErrorAtItsLine() throws IOException {
    assertThat(read(functions(96)).vm().opcodeCount()).isEqualTo(256);
    assertThatThrownBy(() -> read(functions(97)))
        .hasMessageContainingAll("needs 257 opcodes", "test.vmsf:101");
  }

  @Test
  void aFunctionListedTwiceWarnsAndKeepsTheLaterOpcode() throws IOException {
    Vm vm = read("<FUNCTION NAME=id><FUNCTION NAME=led><FUNCTION NAME=id>").vm();
    assertThat(numbers(vm)).endsWith("inv 9F, led A1, id A2");
    assertThat(diagnostics.all()).singleElement().matches(warning -> !warning.isError());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<FUNCTION NAME=temp><FUNCTION NAME=ttemp>|the function name `temp` is taken",
        "<LOAD FILE=micasb.vmsf><LOAD FILE=telosb.vmsf>|the function name `temp` is taken",
        "<CONTEXT NAME=Once>|the handler name `once` is taken",
        "<FUNCTION NAME=ligth>|the closest name is `light`",
        "<CONTEXT NAME=Timer>|looked in the stock library",
        "<LOAD FILE=\"../sensorboards/micasp.vmsf\">|the closest name is `micasb.vmsf`",
        "<LOAD FILE=test.vmsf>|loaded from within itself",
        "<FUNCTION NAM=id>|needs a NAME",
        "<OPTION OPDEPTH=many>|from 1 to 64",
        "<OPTION BUF_LEN=0>|from 1 to 255",
        "<OPTION BUF_LEN=52>|set BUF_LEN to 51 or less",
        "<OPTION BUF_LEN=51><FUNCTION NAME=sendlqi>|set BUF_LEN to 50 or less",
        "<OPTION CAPSULE_SIZE=8000>|set CAPSULE_SIZE to 7127 or less",
        "<VM NAME=\"x; class Y {\">|cannot be part of a name"
      })
  void aMistakeIsAnErrorWithFileLineAndRemedy(String line, String words) {
    assertThatThrownBy(() -> read(line))
        .isInstanceOf(Failure.class)
        .hasMessageContainingAll("test.vmsf:4:", words, "help:");
  }

  @Test
  void severalMistakesAreShownInOneRun() {
    Failure failure =
        catchThrowableOfType(
            Failure.class, () -> read("<FUNCTION NAME=a1>\n<OPTION OPDEPTH=0>\n<CONTEXT NAME=b1>"));
    assertThat(failure.diagnostics())
        .extracting(each -> each.span().line())
        .containsExactly(4, 5, 6);
  }

  @Test
  void theLargestSizesFit() throws IOException {
    assertThat(read("<OPTION BUF_LEN=51>").vm().layouts().payloadLength()).isEqualTo(114);
    assertThat(read("<OPTION CAPSULE_SIZE=7127>").vm().option(Option.CAPSULE_SIZE)).isEqualTo(7127);
  }

  @Test
  void optionsIgnoreCaseAndTheLastCounts() throws IOException {
    Vm vm =
        read("<option opdepth=4 Buf.Len=6 DELUGE=false CALLDEPTH=3 HANDLER_SIZE=64"
                + " COLOUR=red><OPTION OPDEPTH=5>")
            .vm();
    assertThat(vm.options())
        .containsOnly(
            Map.entry(Option.OPDEPTH, 5),
            Map.entry(Option.BUF_LEN, 6),
            Map.entry(Option.DELUGE, 1),
            Map.entry(Option.CALLDEPTH, 3),
            Map.entry(Option.HANDLER_SIZE, 64));
    assertThat(diagnostics.all())
        .singleElement()
        .extracting(Diagnostic::code)
        .isEqualTo(Code.IGNORED);
  }

  @Test
  void aUsersFolderComesBeforeTheLibraryAndTheOriginalTreeAfterIt() throws IOException {
    write("mine/OPid.odf", "<FUNCTION name=myid opcode=id>");
    write("mine/OPadd.nc", "");
    write("tos/lib/VM/opcodes/OPled.odf", "<FUNCTION name=theirled opcode=led>");
    write("tos/lib/VM/opcodes/OPadded.odf", "<FUNCTION name=added opcode=added>");
    Vm vm =
        read("<SEARCH PATH=tos/lib/VM/opcodes><SEARCH PATH=Mine><FUNCTION NAME=id><FUNCTION"
                + " NAME=LED><FUNCTION NAME=added>")
            .vm();
    assertThat(vm.functions()).extracting(VmFunction::name).containsExactly("myid", "led", "added");
    assertThat(vm.primitive("add").orElseThrow().component()).isEqualTo("OPadd");
    assertThat(vm.primitive("sub").orElseThrow().component()).isNull();
  }

  @Test
  void aFunctionCanBringACapsuleAndFoldersOfSources() throws IOException {
    write("OPx.odf", "<FUNCTION name=x opcode=x><SEARCH path=lib><CAPSULE name=Table id=9>");
    write("lib/OPx.nc", "#include \"sub/x.h\"\n// Unused\nconfiguration OPx {}");
    write("lib/sub/x.h", "");
    write("lib/Unused.nc", "");
    Specification specification = read("<SEARCH PATH=.><FUNCTION NAME=x><CONTEXT NAME=Reboot>");
    assertThat(specification.vm().handlers())
        .extracting(Handler::key)
        .containsExactly("once", "reboot", "table");
    assertThat(Application.of(specification).files())
        .containsKeys("src/OPx.nc", "src/sub/x.h")
        .doesNotContainKey("src/Unused.nc");
  }

  @Test
  void theFolderDescribesTheSameVmAgain() throws IOException {
    Vm built =
        read("<VM NAME=T DESC=\"a \\\"quoted\\\" // word\"><LANGUAGE NAME=tinyscript><OPTION"
                + " BUF_LEN=12 DELUGE=1><FUNCTION NAME=sendlqi>")
            .vm();
    Vm read = Vmdf.read(write("vm.vmdf", Vmdf.write(built)), diagnostics);
    assertThat(read.description()).isEqualTo("a \"quoted\" // word");
    assertThat(read.fingerprint()).isEqualTo(built.fingerprint());
    assertThat(Constants.of(read)).isEqualTo(Constants.of(built));
    assertThat(Vmdf.write(read)).isEqualTo(Vmdf.write(built));
    assertThatThrownBy(
            () ->
                Vmdf.read(
                    write("vm.vmdf", Vmdf.write(built).replace("format=\"1\"", "format=\"2\"")),
                    diagnostics))
        .hasMessageContaining("newer");
  }

  @Test
  void theTopLevelWiresFunctionsLocksAndFirstOrderIdsToOneComponent() throws IOException {
    write(
        "tiny.ldf",
        "<LANGUAGE name=Tiny firstorderfunctions=x><PRIMITIVE opcode=halt><PRIMITIVE opcode=peek1"
            + " locks=x component=Memory>");
    write("OPx.odf", "<FUNCTION name=Ex opcode=X component=Big locks=true>");
    assertThat(
            TopLevel.emit(
                read("<SEARCH PATH=.><LANGUAGE NAME=tiny><FUNCTION NAME=x>").vm(),
                "a\\u000a\n*/.vmsf"))
        .isEqualTo(
            """
            // Generated from a_u000a___.vmsf by mate build. Do not edit.
            #include "Mate.h"

            configuration MateTopLevel {
            }
            implementation {
              components MateEngine as VM, MContextSynchProxy as ContextSynch;
              components OnceContext;
              components OPMemory;
              components OPBig;

              VM.Bytecode[OP_PEEK1] -> OPMemory;
              ContextSynch.CodeLocks[OP_PEEK1] -> OPMemory;
              VM.Bytecode[OP_PEEK1 + 1] -> OPMemory;
              ContextSynch.CodeLocks[OP_PEEK1 + 1] -> OPMemory;
              VM.Bytecode[OP_X] -> OPBig;
              ContextSynch.CodeLocks[OP_X] -> OPBig;

              VM.FunctionImpls[fn_ex] -> OPBig;
            }
            """);
  }
}
