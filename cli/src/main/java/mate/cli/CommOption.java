package mate.cli;

import java.io.IOException;
import java.util.Objects;
import mate.link.Link;
import mate.link.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The --comm option. */
final class CommOption {
  @Option(
      names = {"--comm", "-comm"},
      paramLabel = "SOURCE",
      description =
          "A device such as /dev/ttyUSB0, or a MOTECOM string such as serial@COM3:telosb or"
              + " sf@localhost:9001. Default: $$MOTECOM.")
  private @Nullable String source;

  Link open() throws IOException {
    return Source.open(
        source != null ? source : Objects.requireNonNullElse(System.getenv("MOTECOM"), "sf"));
  }
}
