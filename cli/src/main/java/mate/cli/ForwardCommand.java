package mate.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.util.concurrent.Callable;
import mate.diagnostic.Failure;
import mate.link.Dialect;
import mate.link.ForwarderServer;
import mate.link.LinkException;
import mate.link.PatientLink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** mate forward. */
@Command(
    description = "Shares one mote among any number of tools, as a SerialForwarder does.",
    footer = {
      "%nExample:",
      "  mate forward --comm /dev/ttyUSB0",
      "  mate listen --comm sf@localhost:9001"
    })
final class ForwardCommand implements Callable<Integer> {
  private static final int POLL_MS = 10;

  private final Console console;
  @Mixin private CommOption comm = new CommOption();

  @Option(
      names = {"--port", "-port", "--forwarder"},
      paramLabel = "PORT",
      description = "Default: 9001, or 9002 with --tinyos 2.")
  private @Nullable Integer port;

  @Option(
      names = "--tinyos",
      paramLabel = "1|2",
      description =
          "The handshake for a client that waits to be greeted. Any other gets the one that it"
              + " offers. Default: 1.")
  private int generation = 1;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "Default: loopback. Whoever can reach the port can program the motes.")
  private InetAddress address = InetAddress.getLoopbackAddress();

  ForwardCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (generation != 1 && generation != 2) {
      throw Failure.usage("there is no TinyOS " + generation, "give --tinyos 1 or --tinyos 2");
    }
    int wanted = Ports.checked(port != null ? port : Ports.FORWARDER + generation - 1);
    try (PatientLink link = comm.openPatiently(console);
        ForwarderServer server =
            ForwarderServer.start(
                address, wanted, generation == 1 ? Dialect.AVRMOTE : Dialect.TINYOS2)) {
      console.progress(
          "The mote is at --comm sf@" + address.getHostAddress() + ":" + server.port());
      console.progress("ready");
      while (!link.isClosed()) {
        link.receive(POLL_MS).ifPresent(server::publish);
        try {
          server.deliverTo(link);
        } catch (LinkException e) {
          console.progress("A client's packet was lost: " + e.getMessage());
        }
      }
    }
    return 0;
  }
}
