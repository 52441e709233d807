package mate.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mate.wire.AmType;
import mate.wire.Bytes;
import mate.wire.Crc16;
import mate.wire.ErrorReport;
import mate.wire.Packet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Framing and acknowledgement, against frames recorded from TinyOS. */
class FramedLinkTest {
  private static final Packet VERSION_REQUEST =
      Packet.broadcast(AmType.VERSION_REQUEST, Bytes.EMPTY);

  private final ScriptedStream stream = new ScriptedStream();

  @Test
  void theChecksumIsXmodem() {
    assertThat(Crc16.of(Bytes.of("123456789".getBytes(UTF_8)))).isEqualTo(0x31C3);
  }

  @ParameterizedTest
  @CsvSource({
    "AVRMOTE, 7e410effff227d5d0081627e, 7e400e02ec7e",
    "TINYOS2, 7e440e00ffff0000000022b6597e, 7e430e51b97e"
  })
  void theFirstPacketIsTheRecordedFrame(Dialect dialect, String frame, String acknowledgement)
      throws IOException {
    stream.answers.add(Bytes.fromHex(acknowledgement));
    new FramedLink(stream, "test", dialect).send(VERSION_REQUEST);
    assertThat(stream.written).containsExactly(Bytes.fromHex(frame));
  }

  @Test
  void aFrameIsSentAgainUntilItsOwnNumberIsAcknowledged() throws IOException {
    stream.answers.addAll(List.of(Bytes.fromHex("7e400f23fc7e"), Bytes.fromHex("7e400f23fc7e")));
    new FramedLink(stream, "test", Dialect.TELOS).send(VERSION_REQUEST);
    assertThat(stream.written)
        .hasSize(2)
        .endsWith(Bytes.fromHex("7e410f000000000000ffff227d5d781e7e"));
  }

  @Test
  void aSilentMoteIsReported() {
    assertThatThrownBy(() -> new FramedLink(stream, "ttyX", Dialect.AVRMOTE).send(VERSION_REQUEST))
        .isInstanceOf(LinkException.class)
        .hasMessageContaining("ttyX does not answer");
  }

  @ParameterizedTest
  @CsvSource({
    "AVRMOTE, 7e427d5e001d7d5d06011201050300acb47e",
    "TELOS, 7e420600000000007d5e001d7d5d011201050300dbb77e",
    "TINYOS2, 7e4500ffff000306221d011201050300dd387e"
  })
  void aRecordedErrorIsReadAmongNoise(Dialect dialect, String frame) throws IOException {
    stream.incoming.add(
        Bytes.fromHex("0102 7e7e" + frame.replace("0112", "0113") + frame.substring(0, 12)));
    stream.incoming.add(Bytes.fromHex(frame.substring(12)));
    Link link = new FramedLink(stream, "test", dialect);
    assertThat(ErrorReport.decode(link.receive(100).orElseThrow().payload()))
        .contains(new ErrorReport(3, 1, 1, 18, 5));
    assertThat(link.receive(100)).isEmpty();
    assertThat(link.dropped()).isEqualTo(2);
  }

  @Test
  void anyBodySurvivesFraming() {
    Random random = new Random(1);
    Framing framing = new Framing();
    for (int length = 2; length < 250; length++) {
      byte[] body = new byte[length];
      IntStream.range(0, length).forEach(i -> body[i] = (byte) (0x7B + random.nextInt(5)));
      assertThat(framing.accept(Framing.encode(Bytes.of(body)))).containsExactly(Bytes.of(body));
    }
  }
}
