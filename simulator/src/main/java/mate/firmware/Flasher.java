package mate.firmware;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mate.diagnostic.Failure;
import mate.files.Folders;

/** Writes firmware to a chip with avrdude. */
public final class Flasher {
  private Flasher() {}

  /** The raw contents of flash, for a mote with this id. */
  public static byte[] image(Firmware firmware, int id) throws IOException {
    Path file = Files.createTempFile("mate", ".bin");
    try {
      Tool.Result result =
          Tool.run(
              Folders.parentOf(firmware.elf()),
              "avr-objcopy",
              "-O",
              "binary",
              "-j",
              ".text",
              "-j",
              ".data",
              "main.elf",
              file.toString());
      if (!result.succeeded()) {
        throw new IOException(result.lastLines(1));
      }
      byte[] image = Files.readAllBytes(file);
      ByteBuffer.wrap(image)
          .order(ByteOrder.LITTLE_ENDIAN)
          .putShort(firmware.idAddress(), (short) id);
      return image;
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /** A programmer, if one is named, replaces the usual bootloader's protocol. */
  public static void flash(
      Firmware firmware, int id, Optional<String> port, Optional<String> programmer)
      throws IOException {
    Tool.require(Map.of("avrdude", "avrdude"));
    List<String> usual = firmware.platform().avrdude();
    List<String> command = new ArrayList<>(List.of("avrdude", "-q"));
    command.addAll(
        programmer.map(name -> List.of(usual.get(0), usual.get(1), "-c", name)).orElse(usual));
    port.ifPresent(name -> command.addAll(List.of("-P", name)));
    Path file = Files.createTempFile("mate", ".bin");
    try {
      Files.write(file, image(firmware, id));
      command.addAll(List.of("-U", "flash:w:" + file + ":r"));
      Tool.Result result = new Tool(command, Path.of("").toAbsolutePath(), Map.of()).run();
      if (!result.succeeded()) {
        throw Failure.environment(
            "avrdude failed:\n" + result.output().strip(),
            "check --comm and --platform; for another programmer, give --programmer");
      }
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
