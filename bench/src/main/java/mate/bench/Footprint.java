package mate.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.builder.Library;
import mate.files.Folders;
import mate.firmware.Firmware;
import mate.firmware.Platform;

/** Flash and static RAM by part. Flash goes by the debug line table, and RAM by symbol. */
final class Footprint {
  private static final String OTHER = "Vectors, tables, padding, C library";
  private static final List<Map.Entry<String, String>> PARTS =
      List.of(
          Map.entry("languages/", "Interpreter, variables and buffers"),
          Map.entry("template/engine", "Engine and contexts' state"),
          Map.entry("template/synch", "Locks and queues"),
          Map.entry("template/data", "Stacks, types, buffer operations"),
          Map.entry("template/code", "Code store and verifier"),
          Map.entry("template/virus", "Propagation"),
          Map.entry("template/routing", "Collection tree"),
          Map.entry("template/", "Trickle, packet queues, helpers"),
          Map.entry("opcodes/", "Functions"),
          Map.entry("contexts/", "Contexts"),
          Map.entry("platforms/", "Scheduler, timers, framing, drivers"));

  private Footprint() {}

  static void print(Path root) throws IOException {
    Firmware firmware =
        Rig.of(root.resolve("examples/bombilla.vmsf"), Platform.ATMEGA128).firmware();
    Map<String, String> partOfFile =
        new HashMap<>(Map.of("MateInstructions.h", PARTS.get(4).getValue()));
    for (Path folder :
        Library.folders("languages", "template", "opcodes", "contexts", "platforms")) {
      String path = Library.root().relativize(folder) + "/";
      String part =
          PARTS.stream()
              .filter(each -> path.startsWith(each.getKey()))
              .findFirst()
              .orElseThrow()
              .getValue();
      Folders.list(folder).forEach(file -> partOfFile.put(Folders.nameOf(file), part));
    }
    Map<String, Integer> flash = flash(firmware, partOfFile);
    Map<String, Integer> ram = new HashMap<>();
    Matcher symbol =
        Pattern.compile("(?m)^\\d+ (\\d+) [bBdD] (\\w+?)__")
            .matcher(Bench.output("avr-nm", "-S", "-t", "d", firmware.elf()));
    while (symbol.find()) {
      ram.merge(
          partOfFile.getOrDefault(symbol.group(2) + ".nc", OTHER),
          Integer.parseInt(symbol.group(1)),
          Integer::sum);
    }
    Firmware.Size rest = firmware.size();
    Bench.heading("Bombilla on atmega128", "Flash", "RAM");
    for (Map.Entry<String, String> part : PARTS) {
      Firmware.Size size =
          new Firmware.Size(
              flash.getOrDefault(part.getValue(), 0), ram.getOrDefault(part.getValue(), 0));
      Bench.row(part.getValue(), size.flash(), size.ram());
      rest = new Firmware.Size(rest.flash() - size.flash(), rest.ram() - size.ram());
    }
    Bench.row(OTHER, rest.flash(), rest.ram());
    Bench.row("**Whole image**", firmware.size().flash(), firmware.size().ram());
    Firmware.Size uno =
        Rig.of(root.resolve("examples/uno.vmsf"), Platform.ATMEGA328P).firmware().size();
    Bench.row("**examples/uno.vmsf on atmega328p**", uno.flash(), uno.ram());
    for (String name : List.of("scheme", "scheme-float", "tml")) {
      Firmware.Size size =
          Rig.of(root.resolve("examples/" + name + ".vmsf"), Platform.ATMEGA128).firmware().size();
      Bench.row("**examples/" + name + ".vmsf on atmega128**", size.flash(), size.ram());
    }
  }

  private static Map<String, Integer> flash(Firmware firmware, Map<String, String> partOfFile)
      throws IOException {
    Map<String, Integer> flash = new HashMap<>();
    Pattern place = Pattern.compile(".*/([\\w.]+):\\d+.*");
    Pattern instruction = Pattern.compile(" *\\p{XDigit}+:\\t((?:\\p{XDigit}{2} )+).*");
    String part = OTHER;
    boolean assembly = false;
    for (String line : Bench.output("avr-objdump", "-d", "-l", firmware.elf()).lines().toList()) {
      Matcher source = place.matcher(line);
      Matcher code = instruction.matcher(line);
      if (line.endsWith(">:")) {
        assembly =
            line.contains("<fast_")
                || (assembly && !line.matches(".*<(\\w*__\\w*|main|mate[A-EG-Z]\\w*)[.\\w]*>:"));
        part = assembly ? PARTS.get(0).getValue() : OTHER;
      } else if (code.matches()) {
        flash.merge(part, code.group(1).length() / 3, Integer::sum);
      } else if (source.matches() && !assembly) {
        // Accessors of network types are inlined, and count for the code around them.
        part = partOfFile.getOrDefault(source.group(1), part);
      }
    }
    return flash;
  }
}
