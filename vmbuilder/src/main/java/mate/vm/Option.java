package mate.vm;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import mate.description.Element;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;

/** What an OPTION element can set. */
public enum Option {
  OPDEPTH(8, 1, 64, "How many operands a handler's stack holds."),
  BUF_LEN(10, 1, 255, "How many entries a buffer holds."),
  CAPSULE_SIZE(128, 8, 16384, "The most bytes of code in one capsule."),
  HANDLER_SIZE(128, 1, 65535, "Sets MATE_HANDLER_SIZE only; storage follows CAPSULE_SIZE."),
  CALLDEPTH(8, 0, 255, "Sets MATE_CALLDEPTH only; there is no call stack."),
  RADIO_BAUD(57600, 9600, 250_000, "The speed of a bare AVR's second UART, its broadcast link."),
  LOW_POWER_LISTENING(
      0, 0, 4096, "The milliseconds that a TinyOS mote's radio sleeps between checks."),
  PERSIST(0, 0, 1, "Saves each new program, so that it outlasts a power cut."),
  FLOATS(0, 0, 1, "Gives TinyScheme 16-bit integers and floats in place of 15-bit integers."),
  DELUGE(0, 0, 1, "Adds Deluge on TinyOS motes. Any value, even false, turns it on.");

  private final int standard;
  private final int least;
  private final int most;
  private final String meaning;

  Option(int standard, int least, int most, String meaning) {
    this.standard = standard;
    this.least = least;
    this.most = most;
    this.meaning = meaning;
  }

  /** Takes a dot for the underscore too, as the Manual prints it. */
  public static Optional<Option> named(String key) {
    return Arrays.stream(values())
        .filter(option -> option.name().equalsIgnoreCase(key.replace('.', '_')))
        .findFirst();
  }

  int read(Element element, String key) {
    if (!isSwitch()) {
      return element.number(key, least, most);
    }
    String value = element.value(key).orElse("").toLowerCase(Locale.ROOT);
    if (this != DELUGE && !value.matches("|true|yes|on|1|false|no|off|0")) {
      throw Diagnostic.error(
              Code.BAD_VALUE, element.spanOf(key), this + " cannot be `" + value + "`")
          .help("give true or false")
          .failure();
    }
    return this != DELUGE && value.matches("false|no|off|0") ? 0 : 1;
  }

  public int standard() {
    return standard;
  }

  public boolean isSwitch() {
    return most == 1;
  }

  public String range() {
    return least + " to " + most;
  }

  public String meaning() {
    return meaning;
  }
}
