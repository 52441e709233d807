package mate.builder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mate.description.Element;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.files.Folders;
import mate.vm.Vm;

/** A VM as a .vmsf file describes it, with what is needed to write its folder. */
public final class Specification {
  private final Path file;
  private final Vm vm;
  private final Element head;
  private final SearchPath sources;

  private final List<String> boards;

  Specification(Path file, Vm vm, Element head, SearchPath sources, List<String> boards) {
    this.boards = boards;
    this.file = file;
    this.vm = vm;
    this.head = head;
    this.sources = sources;
  }

  /** Warnings are left in the diagnostics; errors are thrown. */
  public static Specification read(Path file, Diagnostics diagnostics) {
    return read(file, SourceFile.read(file), diagnostics);
  }

  /** For a text that need not be in the file yet. */
  public static Specification read(Path file, SourceFile source, Diagnostics diagnostics) {
    return new SpecificationReader(diagnostics).read(file, source);
  }

  public Path file() {
    return file;
  }

  public Vm vm() {
    return vm;
  }

  /** The names of its sensor boards, which are safe in a Makefile. */
  List<String> boards() {
    return boards;
  }

  SearchPath sources() {
    return sources;
  }

  /**
   * Where DIR points. It counts from the working directory, unless it only makes sense from the
   * file's own, as a path into a TinyOS tree does.
   */
  public Path folder() {
    Path fromHere = SearchPath.resolve(Path.of("").toAbsolutePath(), head, "dir");
    Path fromFile = SearchPath.resolve(Folders.parentOf(file), head, "dir");
    boolean onlyFromFile =
        !Files.isDirectory(Folders.parentOf(fromHere))
            && Files.isDirectory(Folders.parentOf(fromFile));
    return onlyFromFile ? fromFile : fromHere;
  }

  public boolean namesFolder() {
    return head.value("dir").filter(dir -> !dir.isEmpty()).isPresent();
  }
}
