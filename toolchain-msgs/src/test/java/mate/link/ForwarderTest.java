package mate.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import mate.wire.Bytes;
import mate.wire.Packet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both SerialForwarder handshakes, from both ends, on loopback. */
@Timeout(30)
class ForwarderTest {
  private static final InetAddress HERE = InetAddress.getLoopbackAddress();
  private static final Packet PACKET = new Packet(0x7E, 0x19, Bytes.fromHex("abcd"), 3, 0x22);

  private static Bytes read(Socket socket, String expected) throws IOException {
    return Bytes.of(socket.getInputStream().readNBytes(Bytes.fromHex(expected).length()));
  }

  @ParameterizedTest
  @CsvSource({
    "5421 00000000, 5421 01000000, 07 7e00192202abcd",
    "5420, 5421, 07 7e00192202abcd",
    "5520, 5520, 0a 00007e0003022219abcd"
  })
  void theServerAnswersEachClientInItsOwnGeneration(String greeting, String answer, String packet)
      throws IOException {
    // The usual dialect is the client's here, so that a slow machine cannot change the outcome.
    try (ForwarderServer server =
            ForwarderServer.start(
                HERE, 0, greeting.startsWith("55") ? Dialect.TINYOS2 : Dialect.AVRMOTE);
        Socket client = new Socket(HERE, server.port())) {
      client.getOutputStream().write(Bytes.fromHex(greeting).toArray());
      assertThat(read(client, answer)).isEqualTo(Bytes.fromHex(answer));
      server.publish(PACKET);
      assertThat(read(client, packet)).isEqualTo(Bytes.fromHex(packet));
    }
  }

  @Test
  void aClientThatHasGreetedDecidesTheGeneration() throws IOException {
    try (ServerSocket listener = new ServerSocket(0, 1, HERE);
        Socket client = new Socket(HERE, listener.getLocalPort())) {
      client.getOutputStream().write(Bytes.fromHex("5520").toArray());
      ForwarderLink.asServer(new SocketStream(listener.accept(), "client"), Dialect.AVRMOTE)
          .close();
      assertThat(read(client, "5520")).hasToString("5520");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "5421 02000000, 5421 00000000, 0c 0200000000007e001922abcd",
    "5420, 5421, 07 7e00192202abcd",
    "5520, 5520, 0a 00007e0003022219abcd"
  })
  void theClientAdoptsTheServersGenerationAndHeader(String greeting, String answer, String packet)
      throws Exception {
    try (ServerSocket listener = new ServerSocket(0, 1, HERE)) {
      Future<Link> opening =
          Executors.newSingleThreadExecutor()
              .submit(() -> Source.parse("sf@localhost:" + listener.getLocalPort()).open());
      try (Socket server = listener.accept()) {
        server.getOutputStream().write(Bytes.fromHex(greeting + packet).toArray());
        Link link = opening.get();
        link.send(link.receive(10_000).orElseThrow());
        assertThat(read(server, answer + packet)).isEqualTo(Bytes.fromHex(answer + packet));
      }
    }
  }
}
