package mate.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each script of src/test/cases/tinyscript and bench/tinyscript as the Once handler of each
 * engine. A script states what must happen in comments: {@code expect:} a buffer on the serial
 * port, {@code expect error:} a run-time error in that line, {@code expect diagnostic:} a compile
 * error.
 */
class LanguageTest {
  private static final Pattern EXPECTATION = Pattern.compile("! expect( error| diagnostic)?: (.*)");

  static Stream<Arguments> cases() throws IOException {
    List<Path> scripts = new ArrayList<>(Checkout.filesUnder("src/test/cases/tinyscript", ".txt"));
    scripts.addAll(Checkout.filesUnder("bench/tinyscript", ".txt"));
    return scripts.stream()
        .map(Checkout.ROOT::relativize)
        .flatMap(
            script ->
                Stream.of(
                    Arguments.of(script, Checkout.BOMBILLA, "sim"),
                    Arguments.of(script, Checkout.CLASSIC, "sim"),
                    Arguments.of(script, Checkout.BOMBILLA, "atmega128"),
                    Arguments.of(script, Checkout.CLASSIC, "atmega128")));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void behavesAsItsCommentsSay(Path name, Path vm, String platform) throws IOException {
    Path script = Checkout.ROOT.resolve(name);
    List<String> lines = Files.readAllLines(script);
    List<String> expected = new ArrayList<>();
    List<String> diagnostics = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher comment = EXPECTATION.matcher(lines.get(i));
      if (comment.find()) {
        String kind = String.valueOf(comment.group(1));
        (kind.equals(" diagnostic") ? diagnostics : expected)
            .add(comment.group(1) == null ? comment.group(2) : (i + 1) + " " + comment.group(2));
      }
    }
    Outcome outcome =
        Outcome.of(
            "run",
            "--vm",
            vm,
            "once=" + script,
            "--format",
            "jsonl",
            "--seconds",
            2,
            "--platform",
            platform);
    if (!diagnostics.isEmpty()) {
      checkDiagnostics(outcome.expect(1).err(), diagnostics);
      return;
    }
    List<String> happened = new ArrayList<>();
    for (com.fasterxml.jackson.databind.JsonNode event : outcome.events("uart")) {
      String values = Outcome.valuesOf(event).stream().map(value -> " " + value).collect(joining());
      happened.add((event.get("type").asText().replace("INTEGER", "") + values).strip());
    }
    outcome
        .events("error")
        .forEach(event -> happened.add(event.get("line") + " " + event.get("cause").asText()));
    assertThat(happened).as(outcome.err()).isNotEmpty().isEqualTo(expected);
    outcome.expect(outcome.events("error").isEmpty() ? 0 : 4);
  }

  private static void checkDiagnostics(String shown, List<String> expected) {
    List<String> errors =
        Arrays.stream(shown.split("(?m)^(?=error|warning)"))
            .filter(each -> each.startsWith("error"))
            .toList();
    assertThat(errors).hasSameSizeAs(expected);
    for (int i = 0; i < errors.size(); i++) {
      String[] parts = expected.get(i).split(" ", 3);
      // The excerpt repeats the expectation, so it is left out of the search.
      String words = errors.get(i).replaceAll("(?m)^ *\\d+ \\|.*$", "");
      assertThat(words).contains(".txt:" + parts[0] + ":", "[" + parts[1] + "]", parts[2], "help:");
    }
  }
}
