package mate.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import mate.wire.Bytes;

/** A serial port or pseudo-terminal, 8N1 with no flow control. */
final class SerialStream implements ByteStream {
  private static final int WRITE_TIMEOUT_MS = 2000;

  private final SerialPort port;
  private final String name;

  private SerialStream(SerialPort port, String name) {
    this.port = port;
    this.name = name;
  }

  static SerialStream open(String name, int baud) throws LinkException {
    SerialPort port;
    File file = new File(name);
    if (name.contains("/") && !file.exists()) {
      throw SerialPorts.missing(name);
    }
    if (file.isFile() || file.isDirectory()) {
      throw new LinkException(
          name + " is not a serial port", "name a device, such as /dev/ttyUSB0");
    }
    try {
      // The library would take a relative path for a name under /dev.
      port = SerialPort.getCommPort(file.exists() ? file.getAbsolutePath() : name);
    } catch (SerialPortInvalidPortException e) {
      throw SerialPorts.missing(name);
    }
    port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING,
        1,
        WRITE_TIMEOUT_MS);
    if (!port.openPort(0)) {
      throw SerialPorts.unopened(
          name, !file.exists() || (file.canRead() && file.canWrite()), port.getLastErrorCode());
    }
    return new SerialStream(port, name);
  }

  /** The port's own time-out is a tenth of a second at the least, so this may wait that long. */
  @Override
  public Bytes read(long timeoutMs) throws IOException {
    byte[] buffer = new byte[512];
    long start = nowMs();
    int count;
    do {
      count = port.readBytes(buffer, buffer.length);
    } while (count == 0 && nowMs() - start < timeoutMs);
    if (count < 0) {
      throw gone();
    }
    return Bytes.of(Arrays.copyOf(buffer, count));
  }

  @Override
  public void write(Bytes bytes) throws IOException {
    if (port.writeBytes(bytes.toArray(), bytes.length()) < 0) {
      throw gone();
    }
  }

  @Override
  public void setSpeed(int baud) {
    port.setBaudRate(baud);
  }

  private LinkException gone() {
    return new LinkException(name + " went away", "plug the mote in again");
  }

  @Override
  public void close() {
    port.closePort();
  }
}
