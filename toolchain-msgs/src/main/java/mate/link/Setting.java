package mate.link;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mate.wire.TextDecoder;

/** One way in which a mote may talk on a serial line. */
public record Setting(Dialect dialect, int baud) {
  static final int USUAL_BAUD = 57600;
  private static final int FAST = 115200;
  private static final int SLOW = 19200;

  /** What to try when nothing is known, likeliest first. */
  static List<Setting> unknown() {
    return Stream.of(at(USUAL_BAUD), List.of(new Setting(Dialect.TINYOS2, FAST)), at(SLOW))
        .flatMap(List::stream)
        .toList();
  }

  static List<Setting> at(int baud) {
    return List.of(new Setting(Dialect.AVRMOTE, baud), new Setting(Dialect.TINYOS2, baud));
  }

  /** A platform's name may mean either generation of TinyOS. */
  static Map<String, List<Setting>> platforms() throws IOException {
    Map<String, List<Setting>> platforms = new TreeMap<>();
    List.of("mica", "mica2dot", "eyes").forEach(name -> platforms.put(name, at(SLOW)));
    List.of("mica2", "micaz", "atmega128", "atmega2560", "atmega328p")
        .forEach(name -> platforms.put(name, at(USUAL_BAUD)));
    List.of("telos", "telosa", "telosb", "tmote")
        .forEach(
            name ->
                platforms.put(
                    name,
                    List.of(
                        new Setting(Dialect.TELOS, USUAL_BAUD),
                        new Setting(Dialect.TINYOS2, FAST))));
    List.of("iris", "eyesifx")
        .forEach(name -> platforms.put(name, List.of(new Setting(Dialect.TINYOS2, USUAL_BAUD))));
    List.of("tinynode", "intelmote2", "shimmer", "ucmini")
        .forEach(name -> platforms.put(name, List.of(new Setting(Dialect.TINYOS2, FAST))));
    File own =
        new File(
            Objects.requireNonNullElse(System.getenv("TOS_PLATFORMS"), "platforms.properties"));
    if (own.isFile()) {
      Matcher line =
          Pattern.compile("(?m)^[ \\t]*(\\w+) *= *(\\w+) *, *\\d+ *, *([1-9]\\d{0,6})")
              .matcher(
                  TextDecoder.decode(Files.readAllBytes(own.toPath())).toLowerCase(Locale.ROOT));
      while (line.find()) {
        Dialect dialect = line.group(2).equals("telos") ? Dialect.TELOS : Dialect.AVRMOTE;
        platforms.put(
            line.group(1), List.of(new Setting(dialect, Integer.parseInt(line.group(3)))));
      }
    }
    return platforms;
  }
}
