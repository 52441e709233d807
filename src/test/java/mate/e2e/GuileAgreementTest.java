package mate.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random programs give the same numbers on a mote as in Guile. Tests and numbers are kept apart in
 * them.
 */
class GuileAgreementTest {
  /** Guile's integers are made to wrap as the mote's do. */
  private static final String GUILE_PRELUDE =
      """
      (define (wrap n) (- (modulo ((@ (guile) +) n 16384) 32768) 16384))
      (define (plus a b) (wrap (+ a b)))
      (define (minus a b) (wrap (- a b)))
      (define (times a b) (wrap (* a b)))
      (define (show n) (display n) (newline))
      """;

  @TempDir Path folder;

  @Test
  void randomProgramsAgree() throws IOException {
    List<String> programs =
        IntStream.range(0, 300 * Integer.getInteger("mate.effort", 1))
            .mapToObj(seed -> new Writer(new Random(seed * 7919L)).number(5, List.of(), List.of()))
            .toList();
    Path script =
        Checkout.write(
            folder.resolve("all.scm"),
            GUILE_PRELUDE
                + programs.stream().map(each -> "(show " + each + ")\n").collect(joining()));
    Process guile =
        new ProcessBuilder("guile-3.0", "--no-auto-compile", script.toString())
            .redirectErrorStream(true)
            .start();
    List<String> answers =
        new String(guile.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(answers).hasSameSizeAs(programs);
    assertThat(Set.copyOf(answers)).as("different results").hasSizeGreaterThan(100);
    try (Lab lab =
        new Lab(Checkout.with(Checkout.SCHEME, "scheme-large", "<OPTION CAPSULE_SIZE=4000>"))) {
      for (int i = 0; i < programs.size(); i++) {
        lab.seen.clear();
        lab.inject(
            "once",
            "(send uart-addr (encode (vector "
                + programs.get(i).replace("plus", "+").replace("minus", "-").replace("times", "*")
                + ")))");
        for (int step = 0; step < 100 && lab.strings().isEmpty(); step++) {
          lab.pass(0.2);
        }
        assertThat(lab.strings())
            .as(programs.get(i))
            .containsExactly(
                HexFormat.of().toHexDigits(Short.reverseBytes(Short.parseShort(answers.get(i)))));
      }
    }
  }

  /** Writes expressions. Guile 3 evaluates operands from left to right, as the mote does. */
  private static final class Writer {
    private static final List<String> NUMBERS =
        List.of(
            "(plus E E)",
            "(minus E E)",
            "(times E E)",
            "(max E E E)",
            "(quotient E 7)",
            "(modulo E -13)",
            "(remainder E 9)",
            "(if T E E)",
            "(cond (T E) (T E) (else E))",
            "(case (modulo E 4) ((0 2) E) ((1) E) (else E))",
            "(let ((X E) (Y E)) B)",
            "(let* ((X E) (Y (plus X E))) B B)",
            "((lambda (X Y) B) E E)",
            "(let ((X E) (Y E)) (set! X B) (when T (set! Y B)) B)",
            "(let ((F (lambda (X Y) B))) (plus C C))",
            "(let () (define (F X Y) B) (define H (list F)) (minus C ((car H) E 1)))",
            "(let ((X E)) (let ((F (lambda (Y) (set! X (plus X Y)) B))) (F E) (minus (F 1) X)))",
            "(do ((I 0 (+ I 1)) (X E B) (Y E X)) ((= I 3) B))",
            "(let G ((I 2) (X E) (Y E)) (if (> I 0) (G (- I 1) Y B) B))",
            "(let G ((I 2) (X E) (Y E)) (if (> I 0) (plus (G (- I 1) B X) Y) X))",
            "(letrec ((G (lambda (I X Y) (if (= I 0) B (H (- I 1) X Y)))) (H (lambda (I X Y) (G I B"
                + " X)))) (G 2 E E))",
            "(let ((H (vector E E))) (vector-set! H 1 E) (minus (vector-ref H 0) (vector-ref H"
                + " 1)))",
            "(cadr (reverse (append (list E E) `(,E 4))))",
            "(let ((X 0)) (for-each (lambda (Y) (set! X B)) (list E E)) X)",
            "(do ((I 0 (+ I 1)) (X E (plus X 1)) (H '() (cons (lambda (Y) (set! X (plus X Y)) B)"
                + " H))) ((= I 2) (minus ((car H) 1) ((cadr H) 2))))");
    private static final List<String> TESTS =
        List.of(
            "(< E E)",
            "(= E E)",
            "(>= E E)",
            "(odd? E)",
            "(not T)",
            "(and T T)",
            "(or T T)",
            "(equal? (list E) '(0))");

    private final Random random;
    private int names;

    Writer(Random random) {
      this.random = random;
    }

    private String any(List<String> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    String number(int depth, List<String> variables, List<String> procedures) {
      if (depth <= 0 || (depth < 4 && random.nextInt(3) == 0)) {
        return variables.isEmpty() || random.nextInt(4) == 0
            ? "" + (random.nextInt(1200) - 300)
            : any(variables);
      }
      return fill(
          !procedures.isEmpty() && random.nextInt(4) == 0
              ? "(" + any(procedures) + " E E)"
              : any(NUMBERS),
          depth,
          variables,
          procedures);
    }

    /** E is a number, T a test, B a number that may use X and Y, and C one that may call F. */
    private String fill(
        String template, int depth, List<String> variables, List<String> procedures) {
      int id = names++;
      List<String> inner =
          Stream.concat(variables.stream(), Stream.of("x" + id, "y" + id)).toList();
      List<String> callable = Stream.concat(procedures.stream(), Stream.of("f" + id)).toList();
      int below = depth - 1 - random.nextInt(2);
      return Pattern.compile("[A-Z]")
          .matcher(template)
          .replaceAll(
              hole ->
                  switch (hole.group()) {
                    case "E" -> number(below, variables, procedures);
                    case "B" -> number(below, inner, procedures);
                    case "C" -> fill("(f" + id + " E E)", depth, variables, callable);
                    case "T" ->
                        fill(
                            any(below > 0 ? TESTS : TESTS.subList(0, 4)),
                            below,
                            variables,
                            procedures);
                    default -> hole.group().toLowerCase(Locale.ROOT) + id;
                  });
    }
  }
}
