package mate.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import mate.diagnostic.Failure;
import mate.firmware.Firmware;
import mate.firmware.Flasher;
import mate.firmware.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** mate flash. */
@Command(
    description =
        "Builds the firmware, gives it the mote's id, and writes it to the chip with avrdude.",
    footer = {
      "%nExample:",
      "  mate flash --vm examples/uno.vmsf --platform atmega328p --id 0 --comm /dev/ttyACM0"
    })
final class FlashCommand implements Callable<Integer> {
  private static final int HIGHEST_ID = 0xFFFE;

  private final Console console;
  @Mixin private VmOption vmOption = new VmOption();

  @Option(
      names = "--platform",
      paramLabel = "P",
      required = true,
      description = "atmega128, atmega2560 or atmega328p.")
  private Platform platform = Platform.SIM;

  @Option(
      names = "--id",
      paramLabel = "N",
      description =
          "The mote's id. The mote at the PC is 0, the default; give each other mote its own.")
  private int id;

  @Option(
      names = {"--comm", "--port"},
      paramLabel = "PORT",
      description = "The port of the bootloader or programmer.")
  private @Nullable String port;

  @Option(
      names = "--programmer",
      paramLabel = "NAME",
      description =
          "One of avrdude's, such as usbasp. Default: the board's bootloader, or mib510 for"
              + " atmega128.")
  private @Nullable String programmer;

  FlashCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (platform == Platform.SIM) {
      throw Failure.usage("the simulator cannot be flashed", "use `mate run` or `mate sim`");
    }
    if (id < 0 || id > HIGHEST_ID) {
      throw Failure.usage("a mote cannot have the id " + id, "give one from 0 to " + HIGHEST_ID);
    }
    Firmware firmware = vmOption.open(console).firmware(platform, console);
    console.progress("Writing " + firmware.size().flash() + " bytes with avrdude");
    Flasher.flash(
        firmware,
        id,
        Optional.ofNullable(port).map(name -> name.replaceFirst("^serial@(.+?)(:\\w+)?$", "$1")),
        Optional.ofNullable(programmer));
    console.out().println("Flashed mote " + id);
    return 0;
  }
}
