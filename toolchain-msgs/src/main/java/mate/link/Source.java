package mate.link;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place where a mote can be reached: a MOTECOM string, or a bare device path. */
public final class Source {
  /** Where a SerialForwarder of TinyOS 1.x listens. */
  public static final String FORWARDER = "sf@localhost:9001";

  private static final String FORMS =
      "give a device, serial@DEVICE[:SPEED], sf@HOST:PORT or network@HOST:PORT";
  private static final Pattern SOCKET = Pattern.compile("(.+):(\\d{1,5})(?:,(\\w+))?");
  private static final Pattern PORT_AND_SPEED = Pattern.compile("(.+):(\\w+)");
  private static final int HIGHEST_PORT = 65535;

  /** Opens a link. */
  private interface Opener {
    Link open() throws IOException;
  }

  private final String text;
  private final Opener opener;

  private Source(String text, Opener opener) {
    this.text = text;
    this.opener = opener;
  }

  /** MOTECOM, or else the one USB port, or else a forwarder. The notice says what was guessed. */
  public static Source byDefault(Consumer<String> notice) throws IOException {
    Optional<String> named = motecom();
    return named.isPresent() ? parse(named.get()) : guess(SerialPorts.plausible(), notice);
  }

  public static Optional<String> motecom() {
    return Optional.ofNullable(System.getenv("MOTECOM")).filter(value -> !value.isBlank());
  }

  static Source guess(List<String> ports, Consumer<String> notice) throws IOException {
    if (ports.size() > 1) {
      throw new LinkException(
          "there are several USB serial ports: " + String.join(", ", ports),
          "choose one with --comm, or in MOTECOM");
    }
    notice.accept(
        ports.isEmpty()
            ? "No source is given and there is no USB serial port; trying " + FORWARDER
            : "Using " + ports.get(0) + ", the only USB serial port");
    return parse(ports.isEmpty() ? FORWARDER : ports.get(0));
  }

  public static Source parse(String given) throws IOException {
    String text = given.strip();
    Matcher parts =
        Pattern.compile("(?s)([A-Za-z-]+)@(.*)|((?i:sf|serial|network|dummy|tossim-\\w+))")
            .matcher(text);
    if (!parts.matches()) {
      return serial(text, text);
    }
    String kind = Objects.requireNonNullElse(parts.group(1), text).toLowerCase(Locale.ROOT);
    String rest = Objects.requireNonNullElse(parts.group(2), "");
    return switch (kind) {
      case "serial" -> serial(text, rest);
      case "sf" -> rest.isEmpty() ? parse(FORWARDER) : socket(text, rest, true);
      case "network" -> socket(text, rest, false);
      default ->
          throw new MalformedSourceException(
              "`" + kind + "` is not a kind of source that this release has",
              kind.startsWith("tossim") ? "run `mate sim`, and use " + FORWARDER : FORMS);
    };
  }

  private static Source serial(String text, String rest) throws IOException {
    Matcher parts = PORT_AND_SPEED.matcher(rest);
    // The names under /dev/serial/by-path have colons of their own.
    boolean hasSpeed = parts.matches() && !new File(rest).exists();
    String port = hasSpeed ? parts.group(1) : rest;
    List<Setting> settings = hasSpeed ? settings(parts.group(2)) : Setting.unknown();
    if (port.isEmpty()) {
      throw new MalformedSourceException("`" + text + "` names no port", FORMS);
    }
    return new Source(
        text,
        () -> new FramedLink(SerialStream.open(port, settings.get(0).baud()), port, settings));
  }

  private static List<Setting> settings(String speed) throws IOException {
    if (speed.matches("[1-9]\\d{0,7}")) {
      return Setting.at(Integer.parseInt(speed));
    }
    Map<String, List<Setting>> platforms = Setting.platforms();
    List<Setting> settings = platforms.get(speed.toLowerCase(Locale.ROOT));
    if (settings == null) {
      throw new MalformedSourceException(
          "`" + speed + "` is neither a speed nor a platform",
          "give a baud rate, or one of " + String.join(", ", platforms.keySet()));
    }
    return settings;
  }

  private static Source socket(String text, String rest, boolean forwarder) throws IOException {
    Matcher parts = SOCKET.matcher(rest);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > HIGHEST_PORT) {
      throw new MalformedSourceException("`" + text + "` does not give a host and a port", FORMS);
    }
    String host = parts.group(1);
    int port = Integer.parseInt(parts.group(2));
    if (forwarder) {
      return new Source(text, () -> ForwarderLink.connect(host, port));
    }
    List<Setting> settings =
        parts.group(3) == null ? Setting.at(Setting.USUAL_BAUD) : settings(parts.group(3));
    return new Source(
        text,
        () ->
            new FramedLink(
                SocketStream.connect(host, port, "check the gateway's address, and that it is on"),
                rest,
                settings));
  }

  public Link open() throws IOException {
    return opener.open();
  }

  @Override
  public String toString() {
    return text;
  }
}
