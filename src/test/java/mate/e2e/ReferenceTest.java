package mate.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mate.builder.Catalogue;
import mate.builder.Library;
import mate.description.Element;
import mate.description.ElementReader;
import mate.diagnostic.Code;
import mate.files.Folders;
import mate.vm.Option;
import mate.wire.ErrorCause;
import org.junit.jupiter.api.Test;

/**
 * Writes the manual's references from the definitions. With -Dmate.update=true it also stores them.
 */
class ReferenceTest {
  private static final String NOTICE =
      "This page is generated from the definitions;"
          + " [architecture.md](architecture.md#working-on-it) says how.\n";

  private final StringBuilder page = new StringBuilder();

  private void table(String title, String columns, Stream<List<Object>> rows) {
    page.append("\n## ")
        .append(title)
        .append("\n\n| ")
        .append(columns)
        .append(" |\n|")
        .append("---|".repeat(columns.split("\\|").length))
        .append('\n');
    rows.forEach(
        row ->
            page.append(
                row.stream()
                    .map(
                        cell ->
                            cell.toString()
                                .replaceAll("\\s+", " ")
                                .replace("|", "\\|")
                                .replace("<", "&lt;"))
                    .collect(joining(" | ", "| ", " |\n"))));
  }

  private static List<Element> elementsOf(Path file) {
    return ElementReader.read(Library.read(file));
  }

  private static List<Object> function(Element function, String source) {
    String arguments =
        function
            .value("takes")
            .map(takes -> takes.replace(" ", ", "))
            .orElse(
                String.join(
                    ", ",
                    Collections.nCopies(Integer.parseInt(function.require("numparams")), "any")));
    String gives =
        function
            .value("gives")
            .orElse(function.value("returnval").orElse("").equals("true") ? "any" : "");
    return List.of(
        "`" + function.require("name") + "(" + arguments + ")`",
        gives,
        source,
        function.require("desc")
            + function
                .value("platforms")
                .map(each -> " On " + each.replace(" ", ", ") + ".")
                .orElse(""));
  }

  private static Stream<List<Object>> functionsIn(String folder) {
    Stream<List<Object>> own =
        Catalogue.filesIn(folder, ".odf").stream()
            .map(
                file ->
                    function(
                        elementsOf(file).get(0),
                        Folders.nameOf(file).replaceAll("^OP|\\.odf$", "")));
    return own.filter(row -> !row.get(0).toString().startsWith("`%"));
  }

  private void check(String name) throws IOException {
    Path file = Checkout.ROOT.resolve("docs/" + name);
    if (Boolean.getBoolean("mate.update")) {
      Checkout.write(file, page.toString());
    }
    assertThat(Files.readString(file))
        .as("%s; -Dmate.update=true rewrites it", file)
        .isEqualTo(page.toString());
  }

  @Test
  void theLibraryPageIsCurrent() throws IOException {
    String columns = "Call | Gives | `FUNCTION NAME` | Meaning";
    List<Path> contexts =
        Stream.of("contexts", "languages")
            .flatMap(folder -> Catalogue.filesIn(folder, ".cdf").stream())
            .toList();
    page.append("# Library and messages\n\n").append(NOTICE);
    table("Functions", columns, functionsIn("opcodes"));
    table(
        "Contexts",
        "Name | Meaning",
        contexts.stream()
            .map(file -> elementsOf(file).get(0))
            .map(each -> List.of(each.require("name"), each.require("desc"))));
    table(
        "Functions that come with a context",
        "Call | Gives | Context | Meaning",
        contexts.stream()
            .map(ReferenceTest::elementsOf)
            .flatMap(
                all ->
                    all.stream()
                        .filter(each -> each.is("FUNCTION"))
                        .map(each -> function(each, all.get(0).require("name")))));
    table("TinyScheme's functions", columns, functionsIn("languages/tinyscheme"));
    table(
        "Sensor boards",
        "`LOAD FILE` | Brings",
        Catalogue.filesIn("sensorboards", ".vmsf").stream()
            .map(
                file ->
                    List.of(
                        Folders.nameOf(file),
                        elementsOf(file).stream()
                            .skip(1)
                            .map(each -> each.require("name"))
                            .collect(joining(", ")))));
    table(
        "Options",
        "Name | Default | Range | Meaning",
        Arrays.stream(Option.values())
            .map(
                each ->
                    List.of(
                        "`" + each + "`",
                        each.isSwitch() ? "false" : each.standard(),
                        each.isSwitch() ? "" : each.range(),
                        each.meaning())));
    table(
        "Diagnostics",
        "Code | Meaning",
        Arrays.stream(Code.values()).map(each -> List.of(each.id(), each.meaning())));
    table(
        "Run-time errors",
        "Cause | Number | Meaning",
        Arrays.stream(ErrorCause.values())
            .map(each -> List.of("`" + each + "`", each.code(), each.meaning())));
    check("reference.md");
  }

  @Test
  void theInstructionPageIsCurrent() throws IOException {
    page.append("# Instruction sets\n\n")
        .append(NOTICE)
        .append(
            "A digit in front of a name is its width in bytes, and those behind it are the bits of"
                + " its operands.\n");
    for (Path file : Catalogue.filesIn("languages", ".idf")) {
      List<Element> all = elementsOf(file);
      table(
          all.get(0).require("name"),
          "Name | Operands | Stack | Meaning",
          all.stream()
              .skip(1)
              .map(
                  each ->
                      List.of(
                          "`" + each.require("opcode") + "`",
                          each.value("operands").orElse(""),
                          each.value("stack").orElse(""),
                          each.require("desc"))));
    }
    check("instructions.md");
  }

  @Test
  void everyLinkInTheManualLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(Checkout.filesUnder("docs", ".md"));
    pages.add(Checkout.ROOT.resolve("README.md"));
    for (Path each : pages) {
      for (MatchResult link :
          Pattern.compile("]\\((?!http)([^)# ]*)(?:#([\\w-]+))?\\)")
              .matcher(Files.readString(each).replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? each : each.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", each).exists();
        if (link.group(2) != null) {
          assertThat(
                  Files.readAllLines(target).stream()
                      .filter(line -> line.startsWith("#"))
                      .map(
                          line ->
                              line.toLowerCase(Locale.ROOT)
                                  .replaceAll("[^\\w -]", "")
                                  .strip()
                                  .replace(' ', '-')))
              .as("%s in %s", link.group(), each)
              .contains(link.group(2));
        }
      }
    }
  }
}
