package mate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mate.builder.Catalogue;
import mate.builder.Specification;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.files.AtomicFile;
import mate.files.Folders;
import mate.vm.Vm;

/** Writes a .vmsf file from the parts that the user has ticked. */
final class Composer {
  private final Path home;

  Composer(Path home) {
    this.home = home;
  }

  Map<String, List<Catalogue.Part>> catalogue() {
    Map<String, List<Catalogue.Part>> all = new LinkedHashMap<>();
    Catalogue.languages().forEach(language -> all.put(language, Catalogue.partsFor(language)));
    return all;
  }

  /** Only the catalogue's own names reach the text. */
  private static String textOf(JsonNode choice) {
    String name = choice.path("name").asText();
    String language = choice.path("language").asText();
    if (!name.matches("[A-Za-z]\\w{0,40}") || !Catalogue.languages().contains(language)) {
      throw Failure.usage(
          "a VM needs a language, and a name of letters and digits",
          "start the name with a letter, as in GardenVM");
    }
    Set<String> ticked =
        choice.path("parts").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
    return Catalogue.partsFor(language).stream()
        .map(Catalogue.Part::element)
        .filter(ticked::contains)
        .collect(
            joining(
                "\n",
                "<VM NAME=\""
                    + name
                    + "\" DIR=\"build/"
                    + name
                    + "\">\n<LANGUAGE NAME=\""
                    + language
                    + "\">\n"
                    + Catalogue.optionsOf(language)
                    + "\n",
                "\n"));
  }

  private Path fileOf(JsonNode choice) {
    return home.resolve(choice.path("name").asText() + ".vmsf");
  }

  Map<String, Object> preview(JsonNode choice) {
    String text = textOf(choice);
    Path file = fileOf(choice);
    try {
      Vm vm =
          Specification.read(file, new SourceFile(Folders.nameOf(file), text), new Diagnostics())
              .vm();
      return Map.of("text", text, "opcodes", vm.opcodeCount(), "most", Vm.OPCODES);
    } catch (Failure failure) {
      return Map.of("text", text, "problem", String.valueOf(failure.getMessage()));
    }
  }

  Path save(JsonNode choice) throws IOException {
    String text = textOf(choice);
    Path file = fileOf(choice);
    Specification.read(file, new SourceFile(Folders.nameOf(file), text), new Diagnostics());
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw Failure.usage(Folders.nameOf(file) + " is there already", "choose another name");
    }
    AtomicFile.write(file, text.getBytes(UTF_8));
    return file;
  }
}
