package mate.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import mate.builder.Vmdf;
import mate.files.Folders;
import picocli.CommandLine.Option;

/** The --vm option. */
final class VmOption {
  @Option(
      names = "--vm",
      paramLabel = "VM",
      description = "A VM folder or a .vmsf file. Default: the working directory.")
  private Path path = Path.of(".");

  /** False in a working directory that holds no VM, if none was named. */
  boolean isPresent() {
    return !path.equals(Path.of("."))
        || Folders.list(path).stream()
            .map(Folders::nameOf)
            .anyMatch(
                name ->
                    name.equals(Vmdf.FILE_NAME) || name.toLowerCase(Locale.ROOT).endsWith(".vmsf"));
  }

  /** The folder that the VM is in. */
  Path home() {
    return Files.isDirectory(path) ? path : Folders.parentOf(path);
  }

  Project open(Console console) throws IOException {
    return Project.open(path, console);
  }
}
