package mate.firmware;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.builder.Application;
import mate.diagnostic.Diagnostics;
import mate.files.Folders;
import mate.vm.Vm;
import mate.wire.Bytes;

/** A built image, in the cache. */
public record Firmware(Application application, Platform platform, Path elf) {
  /** Flash and static RAM, in bytes. */
  public record Size(int flash, int ram) {}

  public static Firmware build(
      Vm vm, Application application, Platform platform, Consumer<String> progress)
      throws IOException {
    return build(vm, application, platform, List.of(), progress);
  }

  /** The settings are make's, such as {@code SIM_CFLAGS=-O0}. */
  public static Firmware build(
      Vm vm,
      Application application,
      Platform platform,
      List<String> settings,
      Consumer<String> progress)
      throws IOException {
    if (platform.isTinyOs()) {
      TinyOsTree.require(platform);
    }
    Diagnostics diagnostics = new Diagnostics();
    application.missing().forEach(missing -> diagnostics.add(missing.asError()));
    Fit.checkDrivers(vm, platform, diagnostics);
    diagnostics.check();
    Make.Environment environment =
        () -> {
          Tool.require(platform.tools());
          return Map.of("MATE_NESCC", Nescc.provide(progress).toString());
        };
    Firmware firmware =
        new Firmware(
            application,
            platform,
            platform.isTinyOs()
                ? Make.buildAfresh(application, platform.target(), settings, environment, progress)
                : Make.build(application, platform.target(), settings, environment, progress));
    if (platform != Platform.SIM) {
      Fit.checkSize(vm, platform, firmware.size());
    }
    return firmware;
  }

  /** For the simulator, these are the mote's part of a host program. */
  public Size size() throws IOException {
    Matcher figures =
        inspect(
            "(?m)^\\s*(\\d+)\\s+(\\d+)\\s+(\\d+)",
            List.of(
                platform.toolPrefix() + "size", platform == Platform.SIM ? "app.o" : "main.elf"));
    int data = Integer.parseInt(figures.group(2));
    return new Size(
        Integer.parseInt(figures.group(1)) + data, data + Integer.parseInt(figures.group(3)));
  }

  /** Where in flash the mote's id lies. */
  int idAddress() throws IOException {
    return Integer.parseInt(
        inspect("(?m)^(\\p{XDigit}+) . mate_node_id$", List.of("avr-nm", "main.elf")).group(1), 16);
  }

  private Matcher inspect(String pattern, List<String> command) throws IOException {
    Tool.require(platform.tools());
    Tool.Result result = new Tool(command, Folders.parentOf(elf), Map.of()).run();
    Matcher found = Pattern.compile(pattern).matcher(result.output());
    if (!found.find()) {
      throw new IOException("cannot inspect " + elf + ": " + result.lastLines(1));
    }
    return found;
  }

  /** The command that runs motes with this image. For a chip, it first builds the emulator. */
  public List<String> simulator(Consumer<String> progress) throws IOException {
    if (platform == Platform.SIM) {
      return List.of(elf.toString());
    }
    // The emulator does not depend on the VM, so one serves them all.
    SortedMap<String, Bytes> files =
        new TreeMap<>(application.files().subMap("platforms/", "platforms0"));
    files.put("Makefile", Bytes.of("include platforms/platforms.mk\n".getBytes(UTF_8)));
    Path emulator =
        Make.build(
            new Application(files, Map.of(), List.of()),
            platform + "-emulator",
            List.of(),
            Map::of,
            progress);
    return List.of(emulator.toString(), elf.toString(), "" + idAddress());
  }
}
