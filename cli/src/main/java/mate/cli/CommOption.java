package mate.cli;

import java.io.IOException;
import mate.link.PatientLink;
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
              + " sf@localhost:9001. Default: MOTECOM, or the only USB port.")
  private @Nullable String source;

  boolean isGiven() {
    return source != null;
  }

  Source source(Console console) throws IOException {
    return source != null ? Source.parse(source) : Source.byDefault(console::progress);
  }

  /** The first connection must succeed; later ones are waited for. */
  PatientLink openPatiently(Console console) throws IOException {
    Source chosen = source(console);
    return new PatientLink(chosen, chosen.open(), console::progress);
  }
}
