package mate.builder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.description.ElementReader;
import mate.diagnostic.SourceFile;
import mate.files.Folders;
import mate.vm.VmRuntime;

/** The stock library, which is packed beside these classes. */
public final class Library {
  private static final Path ROOT = locate();

  private static final Map<Path, List<Path>> STOCK_FOLDERS = new ConcurrentHashMap<>();

  private Library() {}

  private static Path locate() {
    try {
      Path home = homeOf(Library.class);
      Path top = Files.isDirectory(home) ? home : FileSystems.newFileSystem(home).getPath("/");
      return top.resolve("mate/library");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The jar or folder that a class was loaded from. */
  static Path homeOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  public static Path root() {
    return ROOT;
  }

  public static boolean holds(Path file) {
    return file.getFileSystem().equals(ROOT.getFileSystem()) && file.startsWith(ROOT);
  }

  /** The named top-level folders and all below them. */
  public static List<Path> folders(String... names) {
    return Arrays.stream(names).flatMap(name -> below(ROOT.resolve(name)).stream()).toList();
  }

  static List<Path> below(Path top) {
    return holds(top) ? STOCK_FOLDERS.computeIfAbsent(top, Library::walk) : walk(top);
  }

  private static List<Path> walk(Path top) {
    List<Path> folders = new ArrayList<>(List.of(top));
    for (Path entry : Folders.list(top)) {
      if (Files.isDirectory(entry)) {
        folders.addAll(walk(entry));
      }
    }
    return folders;
  }

  /** How a file is named in messages: short if it lies under the working directory. */
  public static String show(Path file) {
    if (holds(file)) {
      return "<library>/" + ROOT.relativize(file);
    }
    Path here = Path.of("").toAbsolutePath();
    Path whole = file.toAbsolutePath().normalize();
    return whole.equals(here)
        ? "."
        : (whole.startsWith(here) ? here.relativize(whole) : whole).toString();
  }

  public static SourceFile read(Path file) {
    return SourceFile.read(file, show(file));
  }

  /** The line of a .vmsf file that brings in the stock function of this name. */
  public static Optional<String> elementProviding(String function) {
    for (Path file :
        folders("opcodes", "contexts").stream()
            .flatMap(folder -> Folders.list(folder).stream())
            .toList()) {
      Matcher name =
          Pattern.compile("OP(\\w+)\\.odf|(\\w+)Context\\.cdf").matcher(Folders.nameOf(file));
      if (name.matches()
          && ElementReader.read(read(file)).stream()
              .anyMatch(
                  each -> each.is("FUNCTION") && each.require("name").equalsIgnoreCase(function))) {
        return Optional.of(
            name.group(1) != null
                ? "<FUNCTION NAME=\"" + name.group(1) + "\">"
                : "<CONTEXT NAME=\"" + name.group(2) + "\">");
      }
    }
    return Optional.empty();
  }

  public static VmRuntime runtime(String name) {
    return VmRuntime.read(read(ROOT.resolve("languages/" + name + "/" + name + ".idf")));
  }
}
