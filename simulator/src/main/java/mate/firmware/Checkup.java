package mate.firmware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import mate.diagnostic.Failure;
import mate.files.Folders;

/** Which of the tools that Maté can use are on this computer. */
public final class Checkup {
  private static final String APT = "on Debian or Ubuntu: sudo apt-get install ";

  /**
   * One thing that was looked at. With no remedy, all is well. The simulator needs what is
   * essential.
   */
  public record Finding(String subject, boolean essential, String state, String remedy) {}

  private Checkup() {}

  public static List<Finding> ofTools() throws IOException {
    boolean hasJavac = ModuleLayer.boot().findModule("jdk.compiler").isPresent();
    String system = System.getProperty("os.name");
    boolean hasSimavr =
        Files.exists(Path.of("/usr/include/simavr/sim_avr.h"))
            || Files.exists(Path.of("/usr/local/include/simavr/sim_avr.h"));
    Optional<Path> tree = TinyOsTree.find();
    List<Finding> all = new ArrayList<>();
    all.add(
        new Finding(
            "Java",
            false,
            Runtime.version() + (hasJavac ? "" : ", with no compiler, which `mate build` needs"),
            hasJavac ? "" : APT + "default-jdk-headless"));
    all.add(
        new Finding(
            "system",
            true,
            system,
            system.equals("Linux")
                ? ""
                : "the simulator needs Linux, or WSL on Windows; build, compile, inject and listen"
                    + " work here"));
    new TreeMap<>(Platform.SIM.tools())
        .forEach((name, packages) -> all.add(program(name, true, "the simulator", packages)));
    all.add(cLibrary());
    all.add(nescc());
    all.add(cache());
    all.add(program("avr-gcc", false, "AVR chips", "gcc-avr avr-libc"));
    all.add(
        new Finding(
            "simavr",
            false,
            hasSimavr ? "its library is there" : "needed to emulate chips",
            hasSimavr ? "" : APT + "libsimavr-dev libelf-dev"));
    all.add(program("avrdude", false, "`mate flash`", "avrdude"));
    all.add(
        new Finding(
            "TinyOS",
            false,
            tree.map(Path::toString).orElse("needed for micaz, mica2, iris and telosb"),
            tree.isPresent() ? "" : TinyOsTree.ADVICE));
    return all;
  }

  private static Finding program(String name, boolean essential, String purpose, String packages) {
    return Tool.find(name)
        .map(path -> new Finding(name, essential, path.toString(), ""))
        .orElseGet(() -> new Finding(name, essential, "needed for " + purpose, APT + packages));
  }

  private static Finding cLibrary() throws IOException {
    boolean works =
        Tool.find("gcc").isPresent()
            && Tool.run(Path.of("."), "gcc", "-fsyntax-only", "-include", "stdio.h", "-xc", "-")
                .succeeded();
    return new Finding(
        "C library",
        true,
        works ? "gcc finds its headers" : "needed for the simulator",
        works ? "" : APT + "libc6-dev");
  }

  private static Finding nescc() throws IOException {
    try {
      Optional<Path> found = Nescc.find();
      return new Finding(
          "nescc",
          true,
          found
              .map(Path::toString)
              .orElse(
                  Nescc.canFetch()
                      ? "none yet; the first run fetches one into the cache"
                      : "none works"),
          found.isPresent() || Nescc.canFetch() ? "" : Nescc.ADVICE);
    } catch (Failure named) {
      return new Finding(
          "nescc",
          true,
          "MATE_NESCC names one that does not work",
          "unset MATE_NESCC, or " + Nescc.ADVICE);
    }
  }

  private static Finding cache() {
    Path cache = Folders.cache().toAbsolutePath();
    Path nearest = cache;
    while (!Files.exists(nearest)) {
      nearest = Folders.parentOf(nearest);
    }
    return new Finding(
        "cache",
        true,
        cache.toString(),
        Files.isDirectory(nearest) && Files.isWritable(nearest)
            ? ""
            : "set MATE_CACHE to a folder that you can write");
  }
}
