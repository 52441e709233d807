package mate.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.Optional;
import mate.wire.Bytes;

/** A TCP connection as a byte stream. */
final class SocketStream implements ByteStream {
  private static final int CONNECT_TIMEOUT_MS = 3000;

  private final Socket socket;
  private final String name;
  private Bytes unread = Bytes.EMPTY;

  SocketStream(Socket socket, String name) throws IOException {
    this.socket = socket;
    this.name = name;
    socket.setTcpNoDelay(true);
  }

  static SocketStream connect(String host, int port, String advice) throws IOException {
    Socket socket = new Socket();
    String name = host + ":" + port;
    try {
      socket.connect(new InetSocketAddress(host, port), CONNECT_TIMEOUT_MS);
    } catch (IOException e) {
      socket.close();
      throw new LinkException("nothing answers at " + name, advice);
    }
    return new SocketStream(socket, name);
  }

  String name() {
    return name;
  }

  @Override
  public Bytes read(long timeoutMs) throws IOException {
    byte[] buffer = new byte[512];
    int count;
    try {
      socket.setSoTimeout((int) Math.max(1, Math.min(Integer.MAX_VALUE, timeoutMs)));
      count = socket.getInputStream().read(buffer);
    } catch (SocketTimeoutException e) {
      return Bytes.EMPTY;
    } catch (IOException e) {
      throw closed();
    }
    if (count < 0) {
      throw closed();
    }
    return Bytes.of(Arrays.copyOf(buffer, count));
  }

  /** Gives exactly so many bytes, or nothing if they do not all come in time; none is lost. */
  Optional<Bytes> take(int count, long timeoutMs) throws IOException {
    long start = nowMs();
    while (unread.length() < count) {
      unread = unread.plus(read(timeoutMs - (nowMs() - start)));
      if (unread.length() < count && nowMs() - start >= timeoutMs) {
        return Optional.empty();
      }
    }
    Bytes taken = unread.slice(0, count);
    unread = unread.from(count);
    return Optional.of(taken);
  }

  void putBack(Bytes taken) {
    unread = taken.plus(unread);
  }

  @Override
  public synchronized void write(Bytes bytes) throws IOException {
    try {
      socket.getOutputStream().write(bytes.toArray());
    } catch (IOException e) {
      throw closed();
    }
  }

  private LinkException closed() {
    return new LinkException(name + " closed the connection", "start it again");
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      // A socket that cannot be closed is already of no use.
    }
  }
}
