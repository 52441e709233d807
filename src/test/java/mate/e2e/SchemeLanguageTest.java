package mate.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mate.firmware.Platform;
import mate.script.Program;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs TinyScheme programs on both platforms, and again with a collection at every allocation. Ours
 * state each packet in a comment; those of the original's dialect have a .expected file.
 */
class SchemeLanguageTest {
  private static final List<String> ALWAYS_COLLECT = List.of("CPPFLAGS=-DSCHEME_ALWAYS_COLLECT");
  private static final Pattern EXPECTATION = Pattern.compile("; expect: (.*)");

  @TempDir Path folder;

  static Stream<Arguments> programs() throws IOException {
    List<Path> all = new ArrayList<>(Checkout.filesUnder("src/test/cases/tinyscheme", ".ts"));
    all.addAll(Checkout.filesUnder(Checkout.legacy("../cases/tinyscheme").toString(), ".ts"));
    return all.stream()
        .flatMap(
            file ->
                Stream.of(Platform.SIM, Platform.ATMEGA128)
                    .flatMap(
                        platform ->
                            Stream.of(false, true)
                                .map(always -> Arguments.of(file, platform, always))));
  }

  static Stream<Path> benchmarks() throws IOException {
    return Checkout.filesUnder("bench/tinyscheme", ".ts").stream();
  }

  private static List<String> expected(Path file) throws IOException {
    Path beside = Path.of(file.toString().replaceFirst("ts$", "expected"));
    return Files.exists(beside)
        ? Files.readAllLines(beside)
        : EXPECTATION
            .matcher(Files.readString(file))
            .results()
            .map(
                found ->
                    Arrays.stream(found.group(1).split(" "))
                        .map(
                            word ->
                                HexFormat.of()
                                    .toHexDigits(Short.reverseBytes(Short.parseShort(word))))
                        .collect(joining()))
            .toList();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void sendsWhatIsExpected(Path file, Platform platform, boolean alwaysCollects)
      throws IOException {
    Path vm = file.getParent().endsWith("float") ? Checkout.SCHEME_FLOAT : Checkout.SCHEME;
    List<String> expected = expected(file);
    try (Lab lab =
        new Lab(
            vm,
            Network.of(Topology.mesh(1)),
            platform,
            alwaysCollects ? ALWAYS_COLLECT : List.of())) {
      lab.inject("once", Files.readString(file));
      for (int step = 0;
          step < 2000 && lab.strings().size() < expected.size() && lab.errors().isEmpty();
          step++) {
        lab.pass(0.1);
      }
      assertThat(lab.errors()).isEmpty();
      assertThat(lab.strings()).isNotEmpty().isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("benchmarks")
  void benchmarksGiveTheRightResult(Path file) throws IOException {
    sendsWhatIsExpected(file, Platform.SIM, false);
  }

  @Test
  void theForcedCollectionsDoHappen() throws IOException {
    List<Long> cycles = new ArrayList<>();
    for (List<String> settings : List.of(List.<String>of(), ALWAYS_COLLECT)) {
      try (Lab lab =
          new Lab(Checkout.SCHEME, Network.of(Topology.mesh(1)), Platform.ATMEGA128, settings)) {
        lab.inject("once", "(led 1) (do ((i 0 (+ i 1)) (l '() (cons i l))) ((= i 50))) (led 2)");
        lab.pass(1);
        List<Observation> leds =
            lab.seen.stream().filter(each -> each.fact() instanceof Observation.Leds).toList();
        cycles.add(leds.get(1).cycle() - leds.get(0).cycle());
      }
    }
    assertThat(cycles.get(1)).isGreaterThan(3 * cycles.get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "fib,64,420",
    "tak,82,550",
    "ackermann,84,652",
    "sieve,124,526",
    "nqueens,146,682",
    "deriv,266,728"
  })
  void codeAndBlockAreSmallerThanTheOriginals(String name, int bytes, int block)
      throws IOException {
    Path file = Checkout.legacy("../cases/tinyscheme/" + name + ".ts");
    try (Lab lab =
        new Lab(
            Checkout.with(
                Checkout.SCHEME,
                "scheme-" + block,
                "<OPTION CAPSULE_SIZE=" + block * 3 / 4 + ">"))) {
      Program program = lab.compile("once", Files.readString(file));
      lab.inject(program);
      lab.pass(3);
      assertThat(program.parts().get(0).code().bytes().length()).isLessThan(bytes);
      assertThat(lab.strings()).isEqualTo(expected(file));
    }
  }

  private Outcome run(String text) {
    return Outcome.of(
        "run",
        "--vm",
        Checkout.SCHEME,
        Checkout.write(folder.resolve("program.ts"), text),
        "--format",
        "jsonl",
        "--seconds",
        2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "(car (hide '()))@TYPE_CHECK",
        "(+ (hide 'a) 1)@TYPE_CHECK",
        "((hide 3))@NOT_A_PROCEDURE",
        "((hide car) 1 2)@ARGUMENT_COUNT",
        "((hide (lambda (a . b) a)))@ARGUMENT_COUNT",
        "((hide max))@ARGUMENT_COUNT",
        "(modulo 1 (hide 0))@ARITHMETIC",
        "(vector-ref (vector 1) -1)@INDEX_OUT_OF_BOUNDS",
        "(list-ref '(1) 1)@BAD_VALUE",
        "(let ((l (list 1))) (set-cdr! l l) (memq 2 l))@BAD_VALUE",
        "(map + '(1) '(1 2))@BAD_VALUE",
        "(map car '(1))@TYPE_CHECK",
        "(encode (vector))@BAD_VALUE",
        "(decode (make-string 1) (vector 2))@BAD_VALUE",
        "(send 1 (make-string 37))@BAD_VALUE",
        "(set-car! '(1) 2)@READ_ONLY",
        "(string-fill! \"ab\" 0)@READ_ONLY",
        "(let grow ((l '())) (grow (cons 1 l)))@OUT_OF_MEMORY",
        "(let deeper () (+ 1 (deeper)))@OUT_OF_MEMORY",
        "(make-vector 9000)@OUT_OF_MEMORY",
        "(received-msg)@INVALID_INSTRUCTION",
        "((hide settimer0) -1)@INDEX_OUT_OF_BOUNDS",
        "(error 200)@TRIGGERED"
      })
  void aRunTimeErrorHasItsLineAndCause(String form, String cause) {
    Outcome outcome =
        run("(define (hide x) x)\n(define (work)\n" + form + "\n0)\n(work)").expect(4);
    assertThat(outcome.events("error"))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.get("cause").asText()).isEqualTo(cause);
              assertThat(error.get("line").asInt()).isEqualTo(3);
              assertThat(error.get("file").asText()).endsWith("program.ts");
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "(lenght '())@the closest name is `length`",
        "(define (f) (never))@`never` is not defined",
        "(car 1 2)@`car` takes 1 argument, and is given 2",
        "(- 1 2 3)@takes 1 or 2 arguments",
        "(define (f a b) a) (define (g) (f 1))@`f` takes 2 arguments",
        "(let loop ((i 0)) (loop))@`loop` takes 1 argument",
        "(define (f a . b) a) (f)@at least 1 argument",
        "(led)@`led` takes 1 argument",
        "(define (timer0 x) x)@is called with no arguments",
        "(led x) (define x 1)@before its definition",
        "(define car 1)@built in",
        "(set! car 1)@not a variable",
        "(let ((if 1)) if)@is a keyword",
        "(lambda (a a) a)@bound twice",
        "(if)@(if test then)",
        "(if 1 (define x 1))@cannot stand here",
        "(list 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16)@at most 15",
        "(led 1.5)@floatfns.vmsf",
        "(/ 1 2)@floatfns.vmsf",
        "(sin 1)@mf_sin",
        "(light)@<FUNCTION NAME=\"light\">",
        "(led 1@never closed",
        "(led 1))@closes nothing",
        "(define-syntax m (syntax-rules () ((_) (m)))) (m)@without end",
        "(define-syntax m (syntax-rules () ((_ a) (list (m a) (m a))))) (m 1)@nested more than"
      })
  void aCertainMistakeIsACompileError(String text, String message) {
    assertThat(run(";\n" + text).expect(1).err()).contains("program.ts:2:", message, "help:");
  }

  @Test
  void aProgramMayHaveItsOwnVersionOfANewerName() {
    Outcome outcome =
        run(
            "(define (member a b) 3) (define when 2) (define make_vector 1) (led (+ (member 0 0)"
                + " when make_vector))");
    assertThat(outcome.expect(0).distinct("led", "leds")).containsExactly(6);
  }

  @Test
  void jumpsReachAcrossLongCode() {
    String filler = "(set! n (+ n 1))".repeat(50);
    Outcome outcome =
        run(
            "(define n 0) (do ((i 0 (+ i 1))) ((= i 3)) (set! n (+ (or (odd? i) (begin "
                + filler
                + " 0)) n))) (when n "
                + filler
                + ") (led (- n 145))");
    assertThat(outcome.expect(0).distinct("led", "leds")).containsExactly(6);
  }
}
