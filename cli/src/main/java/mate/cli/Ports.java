package mate.cli;

import java.net.InetAddress;
import mate.diagnostic.Failure;
import mate.link.Dialect;
import mate.link.ForwarderServer;
import mate.link.LinkException;

/** Starts servers, on loopback. */
final class Ports {
  static final int FORWARDER = 9001;

  private static final int HIGHEST = 65535;

  private Ports() {}

  static int checked(int port) {
    if (port < 0 || port > HIGHEST) {
      throw Failure.usage(
          "there is no port " + port,
          "give one from 1 to " + HIGHEST + ", or 0 for any that is free");
    }
    return port;
  }

  static ForwarderServer serve(int port, Dialect dialect) throws LinkException {
    return ForwarderServer.start(InetAddress.getLoopbackAddress(), checked(port), dialect);
  }
}
