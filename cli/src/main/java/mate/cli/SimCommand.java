package mate.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import mate.firmware.Firmware;
import mate.link.Dialect;
import mate.link.ForwarderServer;
import mate.link.Link;
import mate.simulator.Network;
import mate.simulator.Pacer;
import mate.simulator.Simulation;
import mate.wire.Packet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** mate sim. */
@Command(
    description = "Runs simulated motes in real time, with mote 0 on a serial port or a forwarder.",
    footer = {
      "%nExample:",
      "  mate sim --vm examples/bombilla.vmsf --topology grid:3x3 --pty /tmp/mote",
      "  mate inject --vm examples/bombilla.vmsf --comm /tmp/mote examples/blink"
    })
final class SimCommand implements Callable<Integer> {
  private static final int POLL_MS = 5;

  private final Console console;
  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private NetworkOptions options = new NetworkOptions();
  @Mixin private EventPrinter printer = new EventPrinter();

  @Option(names = "--pty", paramLabel = "PATH", description = "Makes PATH a serial port to mote 0.")
  private @Nullable Path pty;

  @Option(
      names = "--forwarder",
      paramLabel = "PORT",
      description =
          "Serves mote 0 as a SerialForwarder on this port of localhost. Default, without --pty:"
              + " 9001.")
  private @Nullable Integer port;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      converter = Seconds.class,
      description = "Stops after this long. Default: never.")
  private @Nullable Duration length;

  SimCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Project project = vmOption.open(console);
    Network network = options.network(project.vm(), console);
    Firmware firmware = project.firmware(options.platform(), console);
    Events events =
        new Events(
            project.vm(),
            project.record(console),
            printer.open(console.out(), project.vm(), true),
            console::show);
    try (Simulation simulation =
            Simulation.start(firmware.simulator(console::progress), network, events::observe);
        TerminalLink terminal =
            pty == null ? null : TerminalLink.create(pty, simulation.openTerminal());
        ForwarderServer server =
            port == null && pty != null
                ? null
                : Ports.serve(port == null ? Ports.FORWARDER : port, Dialect.AVRMOTE);
        Link link = simulation.connect(0, Pacer.realTime())) {
      if (terminal != null) {
        console.progress("Mote 0 is at --comm " + pty);
      }
      if (server != null) {
        console.progress("Mote 0 is at --comm sf@localhost:" + server.port());
      }
      link.receive(POLL_MS);
      console.progress("ready");
      while (length == null || link.nowMs() < length.toMillis()) {
        Optional<Packet> packet = link.receive(POLL_MS);
        if (server != null) {
          packet.ifPresent(server::publish);
          server.deliverTo(link);
        }
      }
    }
    return events.exitCode();
  }
}
