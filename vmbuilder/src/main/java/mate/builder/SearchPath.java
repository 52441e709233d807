package mate.builder;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import mate.description.Element;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.files.Folders;

/**
 * Where files are looked for: the user's folders in order, then the stock library, then folders of
 * the original Maté tree. Those stand for our library, so only what a user added there is taken.
 */
final class SearchPath {
  private final List<Path> own = new ArrayList<>();
  private final List<Path> stock;
  private final List<Path> legacy = new ArrayList<>();
  private final Map<Path, Map<String, Path>> listings = new HashMap<>();

  SearchPath(List<Path> stock) {
    this.stock = stock;
  }

  void add(Path entry) {
    (isInOriginalTree(entry) ? legacy : own).add(entry);
  }

  /** The same entries around another part of the library. */
  SearchPath around(List<Path> otherStock) {
    SearchPath other = new SearchPath(otherStock);
    other.own.addAll(own);
    other.legacy.addAll(legacy);
    return other;
  }

  static boolean isInOriginalTree(Path entry) {
    if (Library.holds(entry)) {
      return false;
    }
    for (Path at = entry.toAbsolutePath().normalize(); at != null; at = at.getParent()) {
      if (at.endsWith("tos/lib/VM") || Files.exists(at.resolve("components/MateEngineM.nc"))) {
        return true;
      }
    }
    return false;
  }

  /** A path as a description writes it, on any system, against the folder that it counts from. */
  static Path resolve(Path base, Element element, String attribute) {
    String written = element.require(attribute).replace('\\', '/');
    try {
      return inAnyCase(base.resolve(written).normalize());
    } catch (InvalidPathException e) {
      throw Diagnostic.error(Code.BAD_VALUE, element.spanOf(attribute), "this is not a path")
          .help("remove the characters that a file's name cannot hold")
          .failure();
    }
  }

  /** The path itself, unless only one that differs in letter case exists. */
  private static Path inAnyCase(Path path) {
    Path parent = path.getParent();
    if (parent == null || Files.exists(path) || path.getNameCount() > 64) {
      return path;
    }
    return Folders.list(inAnyCase(parent)).stream()
        .filter(entry -> Folders.nameOf(entry).equalsIgnoreCase(Folders.nameOf(path)))
        .findFirst()
        .orElse(path);
  }

  List<Path> entries() {
    return Stream.of(own, stock, legacy).flatMap(List::stream).toList();
  }

  private Map<String, Path> listing(Path entry) {
    return listings.computeIfAbsent(
        entry,
        unused -> {
          Map<String, Path> byName = new TreeMap<>();
          (Files.isRegularFile(entry) ? List.of(entry) : Folders.list(entry))
              .forEach(file -> byName.put(Folders.nameOf(file), file));
          return byName;
        });
  }

  /** Every file by name; the first of each name wins. */
  Map<String, Path> index() {
    Map<String, Path> index = new LinkedHashMap<>();
    entries().forEach(entry -> listing(entry).forEach(index::putIfAbsent));
    return index;
  }

  Optional<Path> findExactly(String name) {
    return entries().stream().map(e -> listing(e).get(name)).filter(Objects::nonNull).findFirst();
  }

  /** An exact match anywhere comes before one that differs in letter case. */
  Optional<Path> find(String name) {
    return findExactly(name)
        .or(
            () ->
                index().entrySet().stream()
                    .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                    .map(Map.Entry::getValue)
                    .findFirst());
  }

  boolean isOverridden(String name) {
    return own.stream().anyMatch(entry -> listing(entry).containsKey(name));
  }

  /** The file for an element's NAME, which lies between the prefix and the suffix. */
  Path require(Element element, String attribute, String kind, String prefix, String suffix) {
    String name = element.require(attribute);
    return find(prefix + name + suffix)
        .orElseThrow(
            () ->
                Diagnostic.error(
                        Code.MISSING_FILE,
                        element.spanOf(attribute),
                        "there is no "
                            + kind
                            + " `"
                            + name
                            + "`: "
                            + prefix
                            + name
                            + suffix
                            + " was not found")
                    .note(whereItLooked())
                    .suggest(
                        name,
                        stems(prefix, suffix),
                        "add <SEARCH PATH=\"folder\"> above this line, or choose from: "
                            + String.join(", ", stems(prefix, suffix)))
                    .failure());
  }

  List<String> stems(String prefix, String suffix) {
    return index().keySet().stream()
        .filter(name -> name.startsWith(prefix) && name.endsWith(suffix))
        .map(name -> name.substring(prefix.length(), name.length() - suffix.length()))
        .sorted()
        .toList();
  }

  String whereItLooked() {
    Stream<String> folders =
        Stream.concat(own.stream(), legacy.stream())
            .map(entry -> Library.show(entry) + (Files.exists(entry) ? "" : " (absent)"));
    return "looked in "
        + Stream.concat(folders, Stream.of("the stock library")).collect(joining(", "));
  }
}
