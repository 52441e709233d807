package example;

import java.io.IOException;
import mate.logger.BaseStation;
import mate.logger.Reading;
import net.tinyos.script.ConstantMapper;
import vm_specific.BombillaVMConstants;

/** Prints one row for each value that reaches the base station. The argument is its source. */
public final class CsvLogger {
  private CsvLogger() {}

  public static void main(String[] arguments) throws IOException {
    ConstantMapper handlers =
        new ConstantMapper(BombillaVMConstants.class.getName(), "MATE_CAPSULE_");
    try (BaseStation base =
        arguments.length == 0 ? BaseStation.open() : BaseStation.open(arguments[0])) {
      base.onNotice(System.err::println);
      base.onError(
          error ->
              System.err.printf(
                  "mote %d: %s in %s%n",
                  error.mote(), error.cause(), handlers.valueToName(error.handler())));
      System.out.println("time,mote,type,value");
      for (Reading reading : base) {
        for (int value : reading.values()) {
          System.out.printf(
              "%s,%d,%s,%d%n", reading.time(), reading.origin().orElse(0), reading.type(), value);
        }
      }
    }
  }
}
