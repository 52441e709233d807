package mate.link;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens the link that a MOTECOM string or a bare device path names. */
public final class Source {
  private static final int DEFAULT_BAUD = 57600;
  private static final Pattern SOCKET =
      Pattern.compile("(sf|network)@(.+):(\\d{1,4}|[1-5]\\d{4}|6[0-5]\\d{3})");
  private static final Pattern SERIAL = Pattern.compile("serial@(.+):(\\d{1,7})");

  private Source() {}

  public static Link open(String source) throws IOException {
    Matcher socket = SOCKET.matcher(source.equals("sf") ? "sf@localhost:9001" : source);
    if (socket.matches()) {
      SocketStream stream =
          SocketStream.connect(
              socket.group(2), Integer.parseInt(socket.group(3)), "start it first");
      return socket.group(1).equals("sf")
          ? ForwarderLink.asClient(stream)
          : new FramedLink(stream, stream.name(), Dialect.AVRMOTE);
    }
    Matcher serial = SERIAL.matcher(source);
    String port = serial.matches() ? serial.group(1) : source.replaceFirst("^serial@", "");
    int baud = serial.matches() ? Integer.parseInt(serial.group(2)) : DEFAULT_BAUD;
    return new FramedLink(SerialStream.open(port, baud), port, Dialect.AVRMOTE);
  }
}
