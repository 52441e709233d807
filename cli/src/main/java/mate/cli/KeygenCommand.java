package mate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.files.AtomicFile;
import mate.vm.Key;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** mate keygen. */
@Command(
    description = "Writes a new key. A VM that names it takes only code that is signed with it.",
    footer = {
      "%nExample:",
      "  mate keygen field.key",
      "  then, in the .vmsf file: <OPTION KEY_FILE=\"field.key\">"
    })
final class KeygenCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The file to create.")
  private Path file = Path.of("");

  KeygenCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw Diagnostic.error(Code.WOULD_OVERWRITE, file + " exists already")
          .help("choose another name; motes that have a key cannot be programmed without it")
          .failure();
    }
    AtomicFile.write(file, Key.generate().asFile().getBytes(UTF_8), true);
    console.out().println("Wrote " + file + ". Keep a copy, and keep it out of version control.");
    return 0;
  }
}
