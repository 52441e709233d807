package mate.link;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import mate.wire.Packet;

/** Shares one mote among any number of SerialForwarder clients. */
public final class ForwarderServer implements AutoCloseable {
  private static final int BACKLOG = 16;
  private static final int QUEUE_LENGTH = 1024;
  private static final int POLL_MS = 200;

  private final ServerSocket listener;
  private final Dialect dialect;
  private final BlockingQueue<Packet> toMote = new ArrayBlockingQueue<>(QUEUE_LENGTH);
  private final Map<SocketStream, BlockingQueue<Packet>> clients = new ConcurrentHashMap<>();

  private ForwarderServer(ServerSocket listener, Dialect dialect) {
    this.listener = listener;
    this.dialect = dialect;
  }

  public static ForwarderServer start(InetAddress address, int port, Dialect dialect)
      throws LinkException {
    ForwarderServer server;
    try {
      server = new ForwarderServer(new ServerSocket(port, BACKLOG, address), dialect);
    } catch (IOException e) {
      throw new LinkException(
          "cannot listen on port " + port + ": " + e.getMessage(),
          "stop the program that has it, or choose another port");
    }
    background(server::acceptClients);
    return server;
  }

  public int port() {
    return listener.getLocalPort();
  }

  /** Passes a packet of the mote to every client. One that has stopped reading misses it. */
  public void publish(Packet packet) {
    clients.values().forEach(queue -> queue.offer(packet));
  }

  /** Sends the mote the next packet of a client, if one is waiting. */
  public void deliverTo(Link mote) throws IOException {
    Packet packet = toMote.poll();
    if (packet != null) {
      mote.send(packet);
    }
  }

  private void acceptClients() throws IOException {
    while (!listener.isClosed()) {
      Socket socket = listener.accept();
      background(() -> serve(new SocketStream(socket, "a client")));
    }
  }

  private void serve(SocketStream stream) throws IOException, InterruptedException {
    BlockingQueue<Packet> outgoing = new ArrayBlockingQueue<>(QUEUE_LENGTH);
    clients.put(stream, outgoing);
    try (stream) {
      Link client = ForwarderLink.asServer(stream, dialect);
      background(() -> drain(stream, outgoing, client));
      while (!listener.isClosed()) {
        Optional<Packet> packet = client.receive(POLL_MS);
        if (packet.isPresent()) {
          toMote.put(packet.get());
        }
      }
    } finally {
      clients.remove(stream);
    }
  }

  private void drain(SocketStream stream, BlockingQueue<Packet> outgoing, Link client)
      throws IOException, InterruptedException {
    while (clients.containsKey(stream)) {
      Packet packet = outgoing.poll(POLL_MS, TimeUnit.MILLISECONDS);
      if (packet != null) {
        client.send(packet);
      }
    }
  }

  private interface Job {
    void run() throws IOException, InterruptedException;
  }

  private static void background(Job job) {
    Thread thread =
        new Thread(
            () -> {
              try {
                job.run();
              } catch (IOException | InterruptedException e) {
                // The connection ended, which concerns no other client.
              }
            },
            "mate-forwarder");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    clients.keySet().forEach(SocketStream::close);
  }
}
