package mate.builder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import mate.description.Binder;
import mate.description.Element;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.files.Folders;
import mate.vm.Vm;
import mate.wire.Bytes;

/** A VM as a .vmsf file describes it, with what is needed to write its folder. */
public final class Specification {
  private final Path file;
  private final Vm vm;
  private final Element head;
  private final SearchPath sources;

  private final List<String> boards;
  private final FutureTask<Map<String, Bytes>> classes;

  Specification(Path file, Vm vm, Element head, SearchPath sources, List<String> boards) {
    this.boards = boards;
    this.classes = new FutureTask<>(() -> JavaClasses.emit(vm, Folders.nameOf(file)));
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

  /**
   * Starts generating the Java classes on a spare core, for a caller that will write the folder.
   */
  public void prepareFolder() {
    new Thread(classes, "classes").start();
  }

  Map<String, Bytes> javaClasses() throws IOException {
    // This does nothing if the work has begun already.
    classes.run();
    try {
      return classes.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw e.getCause() instanceof IOException problem ? problem : new IOException(e);
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
  }

  /**
   * Loads the library and the slow classes on a spare core, while the command line is being parsed.
   */
  public static void warmUp(boolean writesFolder) {
    Thread thread =
        new Thread(
            () -> {
              Binder.warmUp();
              Library.folders("opcodes", "contexts", "languages", "sensorboards");
              if (writesFolder) {
                JavaClasses.warmUp();
              }
            });
    thread.setDaemon(true);
    thread.start();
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
