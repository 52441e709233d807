package mate.firmware;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import mate.diagnostic.Failure;

/** The user's TinyOS, which is found as its own Makefiles find it. */
public final class TinyOsTree {
  public static final String ADVICE =
      "clone https://github.com/tinyos/tinyos-main, install its tools (its tools/README), and set"
          + " TINYOS_ROOT_DIR to it; for TinyOS 2.1.2, set MAKERULES";

  private TinyOsTree() {}

  /** The file that a Makefile would include. */
  public static Optional<Path> find() {
    return Stream.of(
            variable("TINYOS_ROOT_DIR").map(root -> root.resolve("Makefile.include")),
            variable("MAKERULES"))
        .flatMap(Optional::stream)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }

  static void require(Platform platform) {
    Path rules =
        find()
            .orElseThrow(
                () ->
                    Failure.environment(
                        "building for "
                            + platform
                            + " needs a TinyOS 2 tree, and "
                            + variable("TINYOS_ROOT_DIR")
                                .map(root -> root + " is not one")
                                .orElse("TINYOS_ROOT_DIR is not set"),
                        ADVICE));
    if (!rules.isAbsolute()) {
      throw Failure.environment(
          "the path of the TinyOS tree is relative",
          "set TINYOS_ROOT_DIR or MAKERULES to an absolute path");
    }
  }
}
