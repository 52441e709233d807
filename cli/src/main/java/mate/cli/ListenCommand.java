package mate.cli;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import mate.link.Link;
import mate.wire.Packet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** mate listen. */
@Command(
    description = "Prints the data and the errors that reach the attached mote.",
    footer = {
      "%nExample:",
      "  mate listen --vm examples/bombilla.vmsf --comm /dev/ttyUSB0 --format csv > log.csv"
    })
final class ListenCommand implements Callable<Integer> {
  private static final int POLL_MS = 100;

  private final Console console;
  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private CommOption comm = new CommOption();
  @Mixin private EventPrinter printer = new EventPrinter();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      converter = Seconds.class,
      description = "Stops after this long. Default: never.")
  private @Nullable Duration length;

  ListenCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Project project = vmOption.open(console);
    try (Link link = comm.open()) {
      Events events =
          new Events(
              project.vm(),
              project.programs()::read,
              printer.open(console.out(), project.vm(), true),
              console::show);
      long start = link.nowMs();
      while (length == null || link.nowMs() - start < length.toMillis()) {
        Optional<Packet> packet = link.receive(POLL_MS);
        if (packet.isPresent()) {
          events.packet(
              new Event.Stamp(
                  1000 * (link.nowMs() - start),
                  null,
                  0,
                  Instant.ofEpochMilli(System.currentTimeMillis())),
              packet.get());
        }
      }
      return events.exitCode();
    }
  }
}
