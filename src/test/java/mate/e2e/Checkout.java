package mate.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mate.files.AtomicFile;

/** Where the tests find the repository's files, and the VMs that they share. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("mate.root"));
  static final Path BOMBILLA = ROOT.resolve("examples/bombilla.vmsf");
  static final Path CLASSIC = bombillaWith("classic", "<LANGUAGE NAME=\"tinyscript-classic\">");

  static final Path SCHEME = ROOT.resolve("examples/scheme.vmsf");
  static final Path SCHEME_FLOAT = ROOT.resolve("examples/scheme-float.vmsf");

  static final Path TML = ROOT.resolve("examples/tml.vmsf");

  private Checkout() {}

  /** Bombilla with further elements, of which the last LANGUAGE and the last OPTION win. */
  static Path bombillaWith(String name, String elements) {
    return with(BOMBILLA, name, elements);
  }

  static Path with(Path base, String name, String elements) {
    return write(
        ROOT.resolve("cli/target/test-vms/" + name + ".vmsf"),
        "<LOAD FILE=\"" + base + "\">\n" + elements + "\n");
  }

  static Path write(Path file, String text) {
    try {
      AtomicFile.write(file, text.getBytes(UTF_8));
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> filesUnder(String folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  /** Description files of Maté 2.2, which cannot be kept here. CI must have them. */
  static Path legacy(String name) {
    Path folder = ROOT.resolveSibling("shared").resolve("legacy");
    if ("true".equals(System.getenv("CI"))) {
      assertThat(folder).as("the legacy description files").isDirectory();
    }
    assumeTrue(Files.isDirectory(folder), "no legacy description files in " + folder);
    return folder.resolve(name);
  }
}
