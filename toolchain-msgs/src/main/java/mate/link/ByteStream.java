package mate.link;

import java.io.IOException;
import mate.wire.Bytes;

/** The raw bytes of a serial port, a socket or a simulated UART. */
public interface ByteStream extends AutoCloseable {
  /** Gives what has arrived, waiting up to the time-out for a first byte. Throws at the end. */
  Bytes read(long timeoutMs) throws IOException;

  void write(Bytes bytes) throws IOException;

  /** Has no effect on a stream that has no speed. */
  default void setSpeed(int baud) {}

  default long nowMs() {
    return System.nanoTime() / 1_000_000;
  }

  @Override
  void close();
}
