package mate.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.files.AtomicFile;
import mate.files.Hash;
import mate.wire.Bytes;

/**
 * Writes a VM folder. A manifest holds the hash of each file as it was generated, which tells a
 * file that may be replaced from one that somebody wrote or edited.
 */
public final class VmFolder {
  private static final String MANIFEST = ".mate-files";
  private static final String MANIFEST_HEAD = "mate-files 1";

  private final Path folder;
  private final Map<String, String> generated = new TreeMap<>();

  private VmFolder(Path folder) throws IOException {
    this.folder = folder;
    if (Files.exists(folder.resolve(MANIFEST))) {
      Matcher entry =
          Pattern.compile("(?m)^(\\p{XDigit}{16}) ((?!.*\\.\\.)\\w[\\w./-]*)$")
              .matcher(SourceFile.read(folder.resolve(MANIFEST)).text());
      while (entry.find()) {
        generated.put(entry.group(2), entry.group(1));
      }
    }
  }

  /**
   * With {@code force}, and in a folder of Maté 2.2, files in the way are renamed; otherwise they
   * stop the build before anything is written.
   */
  public static void write(
      Specification specification,
      Application application,
      Path folder,
      boolean force,
      Diagnostics diagnostics)
      throws IOException {
    SortedMap<String, Bytes> files = new TreeMap<>(application.files());
    files.put(Vmdf.FILE_NAME, Bytes.of(Vmdf.write(specification.vm()).getBytes(UTF_8)));
    specification
        .vm()
        .key()
        .ifPresent(key -> files.put(Vmdf.KEY_FILE_NAME, Bytes.of(key.asFile().getBytes(UTF_8))));
    if (specification.vm().runtime().name().equals("tinyscheme")) {
      files.put(
          Vmdf.LOADER_FILE_NAME,
          Bytes.of("// motlle-load reads the vm.vmdf beside this file.\n".getBytes(UTF_8)));
    }
    files.putAll(specification.javaClasses());
    new VmFolder(folder).replaceWith(files, force, diagnostics);
  }

  private void replaceWith(SortedMap<String, Bytes> files, boolean force, Diagnostics diagnostics)
      throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    files.forEach(
        (name, content) ->
            hashes.put(name, Hash.of(Application.hashable(name, content.toArray()))));
    Map<String, String> present = new TreeMap<>();
    for (String name :
        Stream.concat(files.keySet().stream(), generated.keySet().stream()).toList()) {
      Path file = folder.resolve(name);
      if (Files.exists(file)) {
        present.put(
            name,
            Files.isRegularFile(file)
                ? Hash.of(Application.hashable(name, Files.readAllBytes(file)))
                : "");
      }
    }
    List<String> foreign =
        files.keySet().stream()
            .filter(present::containsKey)
            .filter(name -> !Objects.equals(present.get(name), hashes.get(name)))
            .filter(name -> !Objects.equals(present.get(name), generated.get(name)))
            .toList();
    boolean original = generated.isEmpty() && present.containsKey(Vmdf.FILE_NAME);
    setAside(foreign, force || original, diagnostics);
    for (Map.Entry<String, Bytes> file : files.entrySet()) {
      if (!Objects.equals(present.get(file.getKey()), hashes.get(file.getKey()))) {
        AtomicFile.write(
            folder.resolve(file.getKey()),
            file.getValue().toArray(),
            Application.isSecret(file.getKey()));
      }
    }
    for (Map.Entry<String, String> old : generated.entrySet()) {
      if (!files.containsKey(old.getKey()) && old.getValue().equals(present.get(old.getKey()))) {
        Files.delete(folder.resolve(old.getKey()));
      }
    }
    StringBuilder manifest = new StringBuilder(MANIFEST_HEAD).append('\n');
    hashes.forEach((name, hash) -> manifest.append(hash).append(' ').append(name).append('\n'));
    AtomicFile.write(folder.resolve(MANIFEST), manifest.toString().getBytes(UTF_8));
  }

  private void setAside(List<String> names, boolean allowed, Diagnostics diagnostics)
      throws IOException {
    for (String name : names) {
      Path file = folder.resolve(name);
      if (!allowed) {
        diagnostics.add(
            Diagnostic.error(
                    Code.WOULD_OVERWRITE,
                    Library.show(file) + " was written or edited by someone else")
                .help(
                    "choose another folder with -o, or use --force, which keeps the file as "
                        + name
                        + ".bak"));
        continue;
      }
      Path backup = folder.resolve(name + ".bak");
      for (int number = 2; Files.exists(backup); number++) {
        backup = folder.resolve(name + ".bak" + number);
      }
      Files.move(file, backup);
      diagnostics.add(
          Diagnostic.warning(
              Code.WOULD_OVERWRITE, "the earlier " + name + " is kept as " + Library.show(backup)));
    }
    diagnostics.check();
  }
}
