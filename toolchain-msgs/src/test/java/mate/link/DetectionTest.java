package mate.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mate.wire.AmType;
import mate.wire.BufferData;
import mate.wire.Bytes;
import mate.wire.ErrorReport;
import mate.wire.Packet;
import mate.wire.RoutedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Working out what is at the other end. */
class DetectionTest {
  private static final Packet REQUEST = Packet.broadcast(AmType.VERSION_REQUEST, Bytes.EMPTY);

  private final ScriptedStream stream = new ScriptedStream();
  private final Link link = new FramedLink(stream, "test", Setting.unknown());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7e427d5e001d7d5d06011201050300acb47e",
        "7e420600000000007d5e001d7d5d011201050300dbb77e",
        "7e4500ffff000306221d011201050300dd387e"
      })
  void anyDialectIsReadUnasked(String frame) throws IOException {
    stream.incoming.add(Bytes.fromHex(frame));
    assertThat(link.receive(10).flatMap(ErrorReport::in)).contains(new ErrorReport(3, 1, 1, 18, 5));
  }

  @Test
  void aSenderTriesEachGenerationAndSpeedAndKeepsWhatWorked() throws IOException {
    stream.answers.addAll(
        List.of(
            Bytes.EMPTY,
            Bytes.EMPTY,
            Bytes.EMPTY,
            Framing.encode(Bytes.fromHex("4311")),
            Framing.encode(Bytes.fromHex("4312"))));
    link.send(REQUEST);
    link.send(REQUEST);
    assertThat(stream.written)
        .extracting(frame -> frame.at(1))
        .containsExactly(0x41, 0x44, 0x41, 0x44, 0x44);
    assertThat(stream.speeds).containsExactly(115200);
  }

  @Test
  void aRequestThatIsTakenButNotAnsweredIsRepeatedWithTheOtherHeader() throws IOException {
    stream.answers.addAll(List.of(Bytes.fromHex("7e400e02ec7e"), Bytes.fromHex("7e400f23fc7e")));
    link.send(REQUEST);
    link.noteUnanswered();
    link.send(REQUEST);
    assertThat(stream.written).endsWith(Bytes.fromHex("7e410f000000000000ffff227d5d781e7e"));
  }

  @Test
  void aListenerThatHearsOnlyNoiseTriesAnotherSpeed() throws IOException {
    stream.incoming.addAll(Collections.nCopies(2, Bytes.of(new byte[200])));
    assertThat(link.receive(100)).isEmpty();
    assertThat(stream.speeds).containsExactly(115200);
  }

  @Test
  void theOnlyUsbPortIsUsedAndSeveralAreNotGuessedAmong() throws IOException {
    List<String> notices = new ArrayList<>();
    assertThat(Source.guess(List.of("/dev/ttyUSB3"), notices::add)).hasToString("/dev/ttyUSB3");
    assertThat(Source.guess(List.of(), notices::add)).hasToString("sf@localhost:9001");
    assertThat(notices.get(0)).contains("Using /dev/ttyUSB3");
    assertThatThrownBy(() -> Source.guess(List.of("COM3", "COM4"), notices::add))
        .hasMessageContaining("COM3, COM4");
  }

  @Test
  void platformsHaveTheSpeedsOfBothGenerations() throws IOException {
    assertThat(Setting.platforms().get("telosb"))
        .containsExactly(new Setting(Dialect.TELOS, 57600), new Setting(Dialect.TINYOS2, 115200));
    assertThat(Setting.platforms().get("mica2dot")).extracting(Setting::baud).containsOnly(19200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serial@COM1:mica9",
        "sf@localhost",
        "network@host:99999",
        "tossim-serial",
        "old-sf@host:9000",
        "serial@"
      })
  void aMalformedSourceIsRefusedBeforeAnythingIsOpened(String source) {
    assertThatThrownBy(() -> Source.parse(source)).isInstanceOf(MalformedSourceException.class);
  }

  @Test
  void aForbiddenPortHasItsOwnAdvice() {
    assertThat(SerialPorts.unopened("/dev/ttyUSB0", false, 13).advice()).contains("dialout");
  }

  @Test
  void anyBytesGivePacketsOrAreDropped() throws IOException {
    Random random = new Random(4);
    int decoded = 0;
    for (int i = 0; i < 20_000; i++) {
      byte[] body = new byte[2 + random.nextInt(random.nextInt(10) == 0 ? 300 : 30)];
      IntStream.range(0, body.length)
          .forEach(
              at ->
                  body[at] = (byte) (random.nextBoolean() ? random.nextInt(3) : random.nextInt()));
      body[0] = (byte) (0x40 + random.nextInt(7));
      stream.incoming.add(random.nextInt(4) == 0 ? Bytes.of(body) : Framing.encode(Bytes.of(body)));
      Bytes payload = link.receive(1).map(Packet::payload).orElse(Bytes.EMPTY);
      decoded +=
          (int)
              Stream.of(
                      BufferData.decode(payload),
                      RoutedData.decode(payload),
                      ErrorReport.decode(payload))
                  .filter(Optional::isPresent)
                  .count();
    }
    assertThat(decoded).isPositive();
    assertThat(link.dropped()).isPositive();
  }
}
