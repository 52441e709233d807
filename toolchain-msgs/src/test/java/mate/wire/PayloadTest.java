package mate.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The payloads that carry data to the PC. */
class PayloadTest {
  private static final String BUFFER = "010620020700ffff";

  @Test
  void aBufferIsReadByItsLengthFieldsWhateverFollows() {
    BufferData expected = new BufferData(32, List.of(7, -1));
    assertThat(BufferData.decode(Bytes.fromHex(BUFFER))).contains(expected);
    assertThat(BufferData.decode(Bytes.fromHex(BUFFER + "aabbcc"))).contains(expected);
    assertThat(BufferData.decode(Bytes.fromHex("010620020700ff"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0200 0501 0900 03", "0200 0501 0900 0900 0300"})
  void bothRoutingHeadersGiveTheOrigin(String header) {
    for (String padding : List.of("", "00")) {
      assertThat(RoutedData.decode(Bytes.fromHex(header + BUFFER + padding)))
          .contains(new RoutedData(261, new BufferData(32, List.of(7, -1))));
    }
  }

  @Test
  void theOldFieldsKeepTheirOffsets() {
    Layouts layouts = new Layouts(36, 6, 128, false);
    assertThat(layouts.chunk().fields())
        .extracting(Layout.Field::offset)
        .containsExactly(0, 4, 5, 6, 34);
    assertThat(layouts.status().fields())
        .extracting(Layout.Field::offset)
        .containsExactly(0, 4, 5, 6);
    assertThat(layouts.versions().field("versions").end()).isEqualTo(24);
    assertThat(new Layouts(36, 6, 224, false).bitmaskSize()).isEqualTo(2);
  }
}
