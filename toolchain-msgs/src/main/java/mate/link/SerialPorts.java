package mate.link;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The serial ports of this computer, and what may be wrong with one. */
public final class SerialPorts {
  private static final Pattern USB =
      Pattern.compile("(?i)/dev/(tty(USB|ACM)\\d+|cu\\.(usb|SLAB|wch).*)");

  /**
   * EAGAIN from another program's lock, on Linux and on macOS, and EBUSY; on Windows, access
   * denied.
   */
  private static final Set<Integer> BUSY = Set.of(11, 35, 16, 5);

  private SerialPorts() {}

  /** The ports at which a mote may be: those behind USB. */
  public static List<String> plausible() {
    return Arrays.stream(SerialPort.getCommPorts())
        .filter(
            port ->
                USB.matcher(port.getSystemPortPath()).matches()
                    || (port.getSystemPortName().startsWith("COM") && port.getVendorID() > 0))
        .map(
            port ->
                port.getSystemPortName().startsWith("COM")
                    ? port.getSystemPortName()
                    : port.getSystemPortPath())
        .sorted()
        .toList();
  }

  static LinkException missing(String name) {
    List<String> present = plausible();
    return new LinkException(
        "there is no serial port " + name,
        present.isEmpty()
            ? "plug the mote in; with no mote, `mate sim --pty PATH` makes a port"
            : "the USB ports here are " + String.join(", ", present));
  }

  /** Explains a port that exists and did not open. */
  static LinkException unopened(String name, boolean permitted, int errorCode) {
    if (!permitted) {
      return new LinkException(
          "you have no permission to use " + name,
          "join the port's group, as with `sudo usermod -aG dialout $USER`, and log in again");
    }
    if (BUSY.contains(errorCode)) {
      return new LinkException(
          name + " is busy: another program has it open",
          "close that program, or share the port with `mate forward` and use --comm sf");
    }
    return new LinkException(
        name + " cannot be opened as a serial port (error " + errorCode + ")",
        "check the name, or plug the mote in again");
  }
}
