package mate.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The --vm option. */
final class VmOption {
  @Option(
      names = "--vm",
      paramLabel = "VM",
      description = "A VM folder or a .vmsf file. Default: the working directory.")
  private Path path = Path.of(".");

  Project open(Console console) throws IOException {
    return Project.open(path, console);
  }
}
