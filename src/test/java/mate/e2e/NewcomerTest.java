package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.builder.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The first five minutes: getting Maté, starting a project, and following the tutorial. */
@Timeout(400)
class NewcomerTest {
  @TempDir Path home;

  private Outcome shell(Path bin, Path folder, String commands) throws IOException {
    ProcessBuilder builder = Launched.builder(folder, "bash", "-ec", commands);
    builder.environment().merge("PATH", bin.toString(), (path, first) -> first + ":" + path);
    try (Launched launched = new Launched(builder)) {
      return launched.finish();
    }
  }

  private Outcome shell(Path folder, String commands) throws IOException {
    return shell(Checkout.ROOT.resolve("bin"), folder, commands);
  }

  private static String mainJob() throws IOException {
    return Files.readAllLines(Checkout.ROOT.resolve("README.md")).stream()
        .filter(line -> line.startsWith("bin/mate run"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theDistributionRunsTheMainJobAndCarriesTheLibrarysDocs() throws IOException {
    String version = shell(home, "mate --version").expect(0).out().strip().replace(' ', '-');
    Outcome outcome =
        shell(
            home,
            "unzip -q '"
                + Checkout.ROOT.resolve("cli/target/" + version + ".zip")
                + "'; cd "
                + version
                + "; "
                + mainJob());
    assertThat(outcome.expect(0).out()).contains("9 of 9 motes run the newest code");
    assertThat(
            shell(
                    home.resolve(version),
                    "ls LICENSE bin/mate.cmd; unzip -l lib/mate-logger-sources.jar; unzip -l"
                        + " lib/mate-logger-javadoc.jar")
                .expect(0)
                .out())
        .contains("BaseStation.java", "BaseStation.html");
  }

  @Test
  void aFreshCloneRunsTheMainJob() throws IOException {
    Outcome outcome =
        shell(home, "git clone -q '" + Checkout.ROOT.toUri() + "' clone; cd clone; " + mainJob());
    assertThat(outcome.expect(0).out()).contains("9 of 9 motes run the newest code");
  }

  /**
   * A comment before a block names the file that it is. Lines of a text block must have been
   * printed.
   */
  @Test
  void theTutorialWorksAsWritten() throws IOException {
    Matcher block =
        Pattern.compile("(?s)(?:<!-- ([^>]+) -->\n)?```(\\w+)\n(.*?)```")
            .matcher(Files.readString(Checkout.ROOT.resolve("docs/tutorial.md")));
    Path folder = home;
    String printed = "";
    int commands = 0;
    while (block.find()) {
      String note = Objects.requireNonNullElse(block.group(1), "");
      if (note.startsWith("file ")) {
        Checkout.write(folder.resolve(note.substring("file ".length())), block.group(3));
      } else if (note.equals("until stopped")) {
        try (Launched studio =
            new Launched(
                folder,
                "mate",
                List.of(block.group(3).strip().split(" ")).subList(1, 2),
                "--no-open")) {
          studio.awaitOutput(line -> line.startsWith("http://"));
        }
      } else if (block.group(2).equals("sh")) {
        Outcome outcome =
            shell(folder, block.group(3) + "pwd").expect(note.equals("fails") ? 1 : 0);
        printed = outcome.out() + outcome.err();
        folder =
            note.isEmpty()
                ? Path.of(outcome.out().lines().reduce("", (earlier, last) -> last))
                : folder;
        commands++;
      } else {
        assertThat(printed)
            .contains(
                block.group(3).lines().map(line -> line.replaceFirst("^ *[\\d.]+ +", "")).toList());
      }
    }
    assertThat(commands).isGreaterThan(5);
  }

  static List<String> languages() {
    return Catalogue.languages();
  }

  @ParameterizedTest
  @MethodSource("languages")
  void aNewProjectRunsWithItsOwnFunctionAndIsNeverOverwritten(String language) throws IOException {
    Path project = home.resolve("my garden");
    Outcome.of("new", project, "--language", language).expect(0);
    Outcome.of("new", "function", "twice", "--vm", project).expect(0);
    Outcome.of("new", "context", "alarm", "--vm", project).expect(0);
    assertThat(shell(project, "mate run --topology line:2 --seconds 20").expect(0).out())
        .contains("mote 1   led", "2 of 2 motes");
    assertThat(Outcome.of("new", project, "--language", language).expect(1).err())
        .contains("nothing was written");
    assertThat(Outcome.of("new", "function", "twice", "--vm", project).expect(2).err())
        .contains("already has");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"tinyscript|timer0.txt|led(3);|led(;", "tinyscheme|main.ts|(led 3)|(led"})
  void watchInjectsEachSaveAndOutlivesAMistake(
      String language, String file, String good, String bad) throws IOException {
    Outcome.of("new", home, "--language", language).expect(0);
    try (Launched sim = new Launched(home, "mate", "sim", "--pty", home.resolve("port"))) {
      sim.awaitProgress("ready");
      try (Launched watch = new Launched(home, "mate", "watch", "--comm", home.resolve("port"))) {
        watch.awaitOutput(line -> line.contains("version 1"));
        Checkout.write(home.resolve(file), bad);
        assertThat(watch.awaitProgress("Waiting for the next change")).contains(file + ":1:");
        Checkout.write(home.resolve(file), good);
        sim.awaitOutput(line -> line.contains("version 2"));
        assertThat(sim.awaitOutput(line -> line.contains("3 red green")))
            .doesNotContain("version 3");
      }
    }
  }

  @Test
  void theDoctorSaysWhatIsMissing() throws IOException {
    assertThat(shell(home, "mate doctor").expect(0).out())
        .contains("gcc", "nescc", "TinyOS", "serial port", "Ready");
    assertThat(shell(home, "MATE_NESCC=/bin/false mate doctor").expect(3).out())
        .containsPattern("MISSING +nescc .*\n +help: unset MATE_NESCC");
  }

  @Test
  void everyCommandHasAnExampleAndIsCompleted() throws IOException {
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+)  ")
            .matcher(Outcome.of("--help").out())
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(commands)
        .contains("studio")
        .allSatisfy(
            name -> assertThat(Outcome.of(name, "--help").expect(0).out()).contains("Example"));
    assertThat(
            shell(
                    home,
                    "mate completion > c; set +e; . ./c; COMP_WORDS=(mate stu); COMP_CWORD=1;"
                        + " COMP_LINE='mate stu'; _complete_mate; echo $COMPREPLY")
                .out())
        .isEqualTo("studio\n");
  }

  @Test
  void colourIsOnlyForATerminal() throws IOException {
    assertThat(shell(home, "TERM=xterm mate compile").err()).startsWith("error");
    assertThat(shell(home, "TERM=xterm NO_COLOR= script -qc 'mate compile' /dev/null").out())
        .contains("\u001b[1;31merror");
  }
}
