package mate.builder;

import static java.util.stream.Collectors.joining;

import mate.vm.Option;
import mate.vm.Vm;
import mate.wire.DataType;

/** Emits the Makefile. The rules are in the platforms' own files. */
final class Makefile {
  private Makefile() {}

  static String emit(Specification specification, String origin) {
    Vm vm = specification.vm();
    return String.join(
        "\n",
        "# " + CodeWriter.banner(origin),
        "COMPONENT = MateTopLevel",
        "MSG_SIZE = " + vm.layouts().payloadLength(),
        "CFLAGS += -I. -Isrc -DTOSH_DATA_LENGTH=$(MSG_SIZE)",
        "",
        "MATE_BOARDS = " + String.join(" ", specification.boards()),
        "MATE_SENSORS = "
            + vm.callable().stream()
                .flatMap(function -> function.resultType().stream())
                .filter(DataType::isReading)
                .distinct()
                .sorted()
                .map(DataType::name)
                .collect(joining(" ")),
        "MATE_DELUGE = " + vm.option(Option.DELUGE),
        "MATE_LOW_POWER_LISTENING = " + vm.option(Option.LOW_POWER_LISTENING),
        "",
        "include platforms/platforms.mk",
        "");
  }
}
