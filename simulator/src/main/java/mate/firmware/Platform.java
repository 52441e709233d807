package mate.firmware;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What firmware can be built for. Each is a target of the generated Makefile. */
public enum Platform {
  SIM(0, 0, 65_536, ""),
  // Flash is what the usual bootloader leaves.
  ATMEGA128(131_072, 4096, 4096, "-p m128 -c mib510"),
  ATMEGA2560(253_952, 8192, 4096, "-p m2560 -c wiring -b 115200 -D"),
  ATMEGA328P(32_256, 2048, 1024, "-p m328p -c arduino -b 115200 -D"),
  MICAZ(131_072, 4096, 65_536, ""),
  MICA2(131_072, 4096, 65_536, ""),
  IRIS(131_072, 8192, 65_536, ""),
  // The configuration volume of its flash chip's driver has a fixed size.
  TELOSB(49_152, 10_240, 2048, "");

  private final int flash;
  private final int ram;
  private final int storage;
  private final String avrdude;

  Platform(int flash, int ram, int storage, String avrdude) {
    this.storage = storage;
    this.flash = flash;
    this.ram = ram;
    this.avrdude = avrdude;
  }

  public String target() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is built by a TinyOS tree's own rules. */
  public boolean isTinyOs() {
    return compareTo(MICAZ) >= 0;
  }

  /** What the names of its compiler and binary tools start with. */
  String toolPrefix() {
    return this == SIM ? "" : this == TELOSB ? "msp430-" : "avr-";
  }

  int storage() {
    return storage;
  }

  public Firmware.Size capacity() {
    return new Firmware.Size(flash, ram);
  }

  /** The arguments that make avrdude talk to the usual board. */
  List<String> avrdude() {
    return List.of(avrdude.split(" "));
  }

  /** The programs that a build needs, with their Debian packages. */
  Map<String, String> tools() {
    Map<String, String> tools =
        new HashMap<>(Map.of("make", "make", "perl", "perl", "gcc", "gcc libc6-dev"));
    tools.putAll(
        this == SIM
            ? Map.of("objcopy", "binutils")
            : this == TELOSB
                ? Map.of("msp430-gcc", "gcc-msp430 msp430-libc")
                : Map.of("avr-gcc", "gcc-avr avr-libc"));
    return tools;
  }

  @Override
  public String toString() {
    return target();
  }
}
