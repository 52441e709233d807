package mate.builder;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mate.description.ElementReader;
import mate.files.Folders;

/** What the stock library offers to a new VM. */
public final class Catalogue {
  /** A starter's description. Its name keeps LOAD from finding it. */
  public static final String STARTER_VM = "vmsf.in";

  /** The line that brings a part in, and whether the language's starter has that line. */
  public record Part(String kind, String name, String description, String element, boolean usual) {}

  private Catalogue() {}

  public static Path starterOf(String language) {
    return Library.root().resolve("languages/" + language + "/starter");
  }

  /** Those that have a starter project, with TinyScript first. */
  public static List<String> languages() {
    return Folders.list(Library.root().resolve("languages")).stream()
        .map(Folders::nameOf)
        .filter(name -> Files.isDirectory(starterOf(name)))
        .sorted(Comparator.comparing(name -> !name.equals("tinyscript")))
        .toList();
  }

  private static String starterText(String language) {
    return Library.read(starterOf(language).resolve(STARTER_VM)).text();
  }

  /** The starter's OPTION lines. */
  public static String optionsOf(String language) {
    return starterText(language)
        .lines()
        .filter(line -> line.startsWith("<OPTION"))
        .map(line -> line + "\n")
        .collect(joining());
  }

  public static List<Part> partsFor(String language) {
    String starter = starterText(language);
    boolean hasBuffers = Library.runtime(language).slots().containsKey("buffer");
    List<Part> parts = new ArrayList<>();
    for (Path file : filesIn("languages/" + language, ".vmsf")) {
      parts.add(loaded("Libraries", file, starter));
    }
    filesIn("sensorboards", ".vmsf")
        .forEach(file -> parts.add(loaded("Sensor boards", file, starter)));
    for (Path file : filesIn("contexts", "Context.cdf")) {
      if (hasBuffers || !usesBuffers(file)) {
        parts.add(
            described(
                "Contexts",
                "CONTEXT",
                Folders.nameOf(file).replace("Context.cdf", ""),
                file,
                starter));
      }
    }
    for (Path file : filesIn("opcodes", ".odf")) {
      if (hasBuffers || !usesBuffers(file)) {
        parts.add(
            described(
                "Functions",
                "FUNCTION",
                Folders.nameOf(file).replaceAll("^OP|\\.odf$", ""),
                file,
                starter));
      }
    }
    return parts;
  }

  public static List<Path> filesIn(String folder, String suffix) {
    return Library.folders(folder).stream()
        .flatMap(each -> Folders.list(each).stream())
        .filter(file -> Folders.nameOf(file).endsWith(suffix))
        .toList();
  }

  private static boolean usesBuffers(Path file) {
    return ElementReader.read(Library.read(file)).stream()
        .anyMatch(
            each ->
                (each.value("takes").orElse("") + each.value("gives").orElse(""))
                    .contains("buffer"));
  }

  /** A file to load describes itself in its first line. */
  private static Part loaded(String kind, Path file, String starter) {
    String element = "<LOAD FILE=\"" + Folders.nameOf(file) + "\">";
    return new Part(
        kind,
        Folders.nameOf(file).replace(".vmsf", ""),
        Library.read(file).line(1).text().replace("//", "").strip(),
        element,
        starter.contains(element));
  }

  private static Part described(String kind, String tag, String name, Path file, String starter) {
    String element = "<" + tag + " NAME=\"" + name + "\">";
    return new Part(
        kind,
        name,
        ElementReader.read(Library.read(file)).get(0).value("desc").orElse(""),
        element,
        starter.contains(element));
  }
}
