package mate.builder;

import mate.vm.Vm;

/** Emits the Makefile. The rules are in the platforms' own files. */
final class Makefile {
  private Makefile() {}

  static String emit(Vm vm, String origin) {
    return String.join(
        "\n",
        "# " + CodeWriter.banner(origin),
        "COMPONENT = MateTopLevel",
        "MSG_SIZE = " + vm.layouts().payloadLength(),
        "CFLAGS += -I. -Isrc -DTOSH_DATA_LENGTH=$(MSG_SIZE)",
        "",
        "include platforms/platforms.mk",
        "");
  }
}
