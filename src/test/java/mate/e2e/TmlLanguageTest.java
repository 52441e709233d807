package mate.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** TML on one mote. A program states each call of BaseReceive in a comment. */
class TmlLanguageTest {
  @TempDir Path folder;

  static Stream<Arguments> programs() throws IOException {
    return Stream.concat(
            Checkout.filesUnder("src/test/cases/tml", ".tml").stream(),
            Stream.of(Checkout.legacy("../cases/tml/store.tml")))
        .flatMap(
            file -> Stream.of("sim", "atmega128").map(platform -> Arguments.of(file, platform)));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void sendsWhatIsExpected(Path file, String platform) throws IOException {
    Outcome outcome =
        Outcome.of(
                "run",
                "--vm",
                Checkout.TML,
                file,
                "--platform",
                platform,
                "--seconds",
                4,
                "--format",
                "jsonl")
            .expect(0);
    assertThat(
            outcome.values("uart").stream()
                .map(values -> values.stream().map(String::valueOf).collect(joining(" ")))
                .toList())
        .isNotEmpty()
        .isEqualTo(
            Pattern.compile("expect: (.*)")
                .matcher(Files.readString(file))
                .results()
                .map(found -> found.group(1))
                .toList());
  }

  private Outcome run(Path vm, String text) {
    return Outcome.of(
        "run",
        "--vm",
        vm,
        Checkout.write(folder.resolve("p.tml"), text),
        "--format",
        "jsonl",
        "--seconds",
        3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "token Main() { for (int i = 0; i < 200; i++) schedule Main(); }@TOKEN_QUEUE_FULL",
        "token Main[k]() { stored int big[20]; schedule Main[k + 1](); }@TOKEN_STORE_FULL",
        "token int Main() { return subcall Main(); }@TOKEN_STORE_FULL",
        "token Main(int zero) { led(1 / zero); }@ARITHMETIC",
        "token Main(int32 i) { int a[3]; a[i + 65536] = 1; }@INDEX_OUT_OF_BOUNDS",
        "token Main(tokname none) { subcall none(); }@INVALID_HANDLER"
      })
  void aRunTimeErrorHasItsLineAndCause(String token, String cause) {
    assertThat(run(Checkout.TML, "startup Main;\n\n" + token + "\n").expect(4).events("error"))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.get("cause").asText()).isEqualTo(cause);
              assertThat(error.get("file").asText() + ":" + error.get("line")).endsWith("p.tml:3");
            });
  }

  @Test
  void theSizesOfStoreAndQueueAreOptionsThatAFolderKeeps() {
    Path vm = folder.resolve("vm");
    Outcome.of(
            "build",
            Checkout.with(Checkout.TML, "tml-large", "<OPTION TOKEN_STORE=4000 token_queue=2000>"),
            "-o",
            vm)
        .expect(0);
    String program =
        "startup Main; shared int big[500]; token Leaf[k]() {} token Main() { for (int i = 0; i <"
            + " 200; i++) schedule Leaf[i](); }";
    run(vm, program).expect(0);
    assertThat(run(Checkout.TML, program).expect(1).err()).contains("raise TOKEN_STORE");
    assertThat(
            run(Checkout.with(Checkout.TML, "tml-tiny", "<OPTION TOKEN_STORE=1>"), "")
                .expect(1)
                .err())
        .contains("32", "8000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "while (1) {}@no `while`",
        "for (;;) {}@no fixed bound",
        "for (int i = 0; i < n; i++) {}@no fixed bound",
        "for (int i = 0; i <= 32767; i++) {}@no fixed bound",
        "for (int i = 0; i < 9; i++) i--;@counter cannot be assigned",
        "int *p;@no pointers",
        "schedule Mian();@the closest name is `Main`",
        "schedule Main(1, 2);@takes only 1",
        "Main(1);@write schedule Main",
        "n = subcall Main(1);@gives nothing",
        "n = Main;@a token's name",
        "int a[2]; a[2] = 0;@no element 2",
        "int a[200];@TOKEN_STACK",
        "int a[13]; bcast BaseReceive(a);@the message holds 24",
        "greturn(BaseReceive, Main, Main, 1);@cannot aggregate",
        "sense_humidity();@<FUNCTION NAME=\"thum\">",
        "return 1;@no value",
        "led(1)@`;` should be here"
      })
  void aMistakeIsACompileError(String body, String message) {
    assertThat(
            run(Checkout.TML, "startup Main;\ntoken Main(int n) { " + body + " }").expect(1).err())
        .contains("p.tml:2:", message, "help:");
  }

  @Test
  void compilePrintsEachHandlersWorstCase() {
    String text =
        "startup A; token B(int x) { if (x) x = x + 1; else x = 0; } token A() { for (int i = 0; i"
            + " < 10; i++) subcall B(i); }";
    // B: test 2, the longer branch 5, return 1. A: start 2, ten rounds of 4 + 4 + 8 + 5, the last
    // test 4, return 1.
    assertThat(
            Outcome.of(
                    "compile", "--vm", Checkout.TML, Checkout.write(folder.resolve("p.tml"), text))
                .expect(0)
                .out())
        .contains("B: at most 8 instructions", "A: at most 217 instructions");
  }

  @Test
  void aConstantThatWrapsIsPointedOut() {
    assertThat(
            run(Checkout.TML, "startup A; token A() { timed_schedule A(60 * 1000 + 30000); }")
                .expect(0)
                .err())
        .contains("wraps to -5536", "60L");
    assertThat(
            run(
                    Checkout.TML,
                    "startup A; token A() { timed_schedule A(60L * 1000); led(1 << 15); }")
                .expect(0)
                .err())
        .doesNotContain("wraps");
  }

  @Test
  void onlyAShortSubcallKeepsItsCallerAtomic() {
    String text =
        """
        startup Main; shared int seen;
        token Other() { seen = 1; }
        token int Short() { return seen; }
        token int Long() { for (int i = 0; i < 100; i++) {} return seen; }
        token Main() { schedule Other(); BaseReceive(subcall Short(), subcall Long()); }
        """;
    assertThat(run(Checkout.TML, text).expect(0).values("uart")).containsExactly(List.of(0, 1));
  }

  @Test
  void aContextSchedulesTheTokenOfItsName() {
    Path vm = Checkout.with(Checkout.TML, "tml-timer", "<CONTEXT NAME=Timer0>");
    assertThat(
            run(
                    vm,
                    "startup Go; token Go() { settimer0(10); } token Timer0() { stored int n;"
                        + " BaseReceive(++n); }")
                .expect(0)
                .marks())
        .containsExactly(1, 2);
  }
}
