package mate.firmware;

import java.util.Locale;
import java.util.Map;

/** What firmware can be built for. Each is a target of the generated Makefile. */
public enum Platform {
  SIM;

  public String target() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The programs that a build needs, with their Debian packages. */
  Map<String, String> tools() {
    return Map.of(
        "make",
        "make",
        "perl",
        "perl",
        "cc",
        "gcc libc6-dev",
        "gcc",
        "gcc libc6-dev",
        "objcopy",
        "binutils",
        "size",
        "binutils");
  }

  @Override
  public String toString() {
    return target();
  }
}
