package mate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.files.AtomicFile;
import mate.files.Folders;
import mate.files.Hash;
import mate.script.Script;
import mate.script.ScriptFinder;
import mate.vm.Handler;
import mate.vm.Vm;
import org.jspecify.annotations.Nullable;

/** The user's script files, one for each capsule. */
final class Workspace {
  /** A file's text. The revision is empty while there is no file. */
  record Document(String handler, String file, String text, String revision) {}

  private final Vm vm;
  private final Path folder;
  private final @Nullable Path single;

  Workspace(Vm vm, Path place) {
    this.vm = vm;
    boolean isFile = Files.isRegularFile(place);
    folder = isFile ? Folders.parentOf(place) : place;
    single = isFile && vm.isWholeProgram() ? place : null;
  }

  private Path fileOf(Handler handler) throws IOException {
    Path file = single != null ? single : ScriptFinder.fileFor(vm, handler, folder);
    if (Files.isSymbolicLink(file)
        && !(Files.exists(file) && file.toRealPath().startsWith(folder.toRealPath()))) {
      throw Failure.usage(
          file + " is a link that leads out of the project", "copy the file into " + folder);
    }
    return file;
  }

  private Document read(Handler handler) throws IOException {
    Path file = fileOf(handler);
    String text = Files.exists(file) ? SourceFile.read(file).text() : "";
    return new Document(
        handler.key(),
        Folders.nameOf(file),
        text,
        Files.exists(file) ? Hash.of(text.getBytes(UTF_8)) : "");
  }

  synchronized List<Document> read() throws IOException {
    List<Document> all = new ArrayList<>();
    for (Handler handler : vm.capsules()) {
      all.add(read(handler));
    }
    return all;
  }

  /**
   * Saves only over the revision that the page has seen. With force, another is first kept as a
   * copy.
   */
  synchronized Map<String, Object> save(String name, String text, String revision, boolean force)
      throws IOException {
    Handler handler = ScriptFinder.handler(vm, name, "");
    Document stored = read(handler);
    Path file = fileOf(handler);
    if (!stored.revision().equals(revision) && Files.exists(file) && !stored.text().equals(text)) {
      if (!force) {
        return Map.of("conflict", stored);
      }
      Files.copy(
          file,
          Stream.iterate(1, n -> n + 1)
              .map(n -> file.resolveSibling(stored.file() + ".bak" + (n == 1 ? "" : n)))
              .filter(copy -> !Files.exists(copy, LinkOption.NOFOLLOW_LINKS))
              .findFirst()
              .orElseThrow());
    }
    boolean windows =
        Files.exists(file)
            && new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).contains("\r");
    byte[] bytes = (windows ? text.replace("\n", "\r\n") : text).getBytes(UTF_8);
    if (bytes.length > SourceFile.MAX_BYTES || text.indexOf('\0') >= 0) {
      throw Failure.usage("this cannot be saved as a script", "keep it to plain text, under 1 MiB");
    }
    AtomicFile.write(Files.exists(file) ? file.toRealPath() : file, bytes);
    return Map.of("saved", read(handler));
  }

  /** The scripts that have a file. */
  List<Script> scripts() throws IOException {
    List<Script> all = new ArrayList<>();
    for (Document each : read()) {
      if (!each.revision().isEmpty()) {
        all.add(
            new Script(
                ScriptFinder.handler(vm, each.handler(), ""),
                new SourceFile(each.file(), each.text())));
      }
    }
    if (all.isEmpty()) {
      throw Failure.usage("there is no script yet", "write one first");
    }
    return all;
  }

  /** The scripts as they stand in the editors. */
  List<Script> scriptsFrom(JsonNode texts) throws IOException {
    List<Script> all = new ArrayList<>();
    for (Handler handler : vm.capsules()) {
      if (texts.has(handler.key())) {
        all.add(
            new Script(
                handler,
                new SourceFile(
                    Folders.nameOf(fileOf(handler)), texts.path(handler.key()).asText())));
      }
    }
    return all;
  }
}
