package mate.cli;

import java.math.BigDecimal;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a number of seconds. */
final class Seconds implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    if (!text.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+")) {
      throw new TypeConversionException(
          "`" + text + "` is not a number of seconds, such as 10 or 0.5");
    }
    return Duration.ofNanos(new BigDecimal(text).movePointRight(9).longValue());
  }
}
