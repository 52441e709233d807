package mate.firmware;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mate.diagnostic.Failure;
import mate.files.Folders;

/**
 * Finds a nesC compiler that works. Debian's amd64 build crashes on every input while its i386
 * build runs, so where the system has no good one, that is unpacked into the cache, unchanged.
 */
public final class Nescc {
  static final String ADVICE =
      "install nescc 1.3.5 or later (https://github.com/tinyos/nesc), and put it on the PATH or"
          + " name it in MATE_NESCC";

  private Nescc() {}

  /** Looks without fetching. */
  public static Optional<Path> find() throws IOException {
    String named = Objects.requireNonNullElse(System.getenv("MATE_NESCC"), "");
    if (!named.isEmpty()) {
      Path chosen =
          named.contains("/")
              ? Path.of(named).toAbsolutePath()
              : Tool.find(named).orElse(Path.of(named));
      if (!works(chosen)) {
        throw Failure.environment(
            "MATE_NESCC names " + named + ", which cannot compile a test program",
            "unset MATE_NESCC, or " + ADVICE);
      }
      return Optional.of(chosen);
    }
    for (Path candidate :
        Stream.concat(Tool.find("nescc").stream(), Stream.of(home().resolve("bin/nescc")))
            .toList()) {
      if (works(candidate)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  public static Path provide(Consumer<String> progress) throws IOException {
    Optional<Path> found = find();
    if (found.isPresent()) {
      return found.get();
    }
    if (!canFetch()) {
      throw Failure.environment("there is no working nescc, the nesC compiler", ADVICE);
    }
    progress.accept(
        "No working nescc here; fetching Debian's i386 build into "
            + home()
            + " (once; the system is not changed)");
    Path draft = Files.createDirectories(Folders.draftBeside(home()));
    try {
      fetch(draft);
      if (!works(draft.resolve("bin/nescc"))) {
        throw Failure.environment("Debian's i386 nescc does not run on this system", ADVICE);
      }
      if (!works(home().resolve("bin/nescc"))) {
        Folders.deleteTree(home());
        Folders.publish(draft, home());
      }
    } finally {
      Folders.deleteTree(draft);
    }
    return home().resolve("bin/nescc");
  }

  public static boolean canFetch() {
    return System.getProperty("os.arch").equals("amd64")
        && Tool.find("apt-get").isPresent()
        && Tool.find("dpkg").isPresent();
  }

  private static Path home() {
    return Folders.cache().resolve("nescc");
  }

  private static boolean works(Path nescc) throws IOException {
    if (!Files.isExecutable(nescc)) {
      return false;
    }
    Path folder = Files.createTempDirectory("mate-nescc");
    try {
      Files.writeString(
          folder.resolve("ProbeC.nc"), "module ProbeC {}\nimplementation { int probe; }\n");
      // A 32-bit nescc cannot lay out a 64-bit host's headers unaided; the AVR has no alignment.
      return Tool.run(
                  folder,
                  nescc.toString(),
                  "-c",
                  "-conly",
                  "-fnesc-target=avr",
                  "-fnesc-cfile=probe.c",
                  "ProbeC.nc")
              .succeeded()
          && Files.exists(folder.resolve("probe.c"));
    } finally {
      Folders.deleteTree(folder);
    }
  }

  private static void fetch(Path folder) throws IOException {
    Path apt = folder.resolve("apt");
    Files.createDirectories(apt.resolve("lists/partial"));
    Files.createDirectories(apt.resolve("cache/archives/partial"));
    List<String> aptGet =
        List.of(
            "apt-get",
            "-q",
            "-o",
            "Dir::State::Lists=" + apt.resolve("lists"),
            "-o",
            "Dir::Cache=" + apt.resolve("cache"),
            "-o",
            "APT::Architectures::=i386",
            "-o",
            "Debug::NoLocking=1",
            "-o",
            "Acquire::Languages=none");
    // One broken source makes the update fail though the others were read, so only the download
    // counts.
    new Tool(Stream.concat(aptGet.stream(), Stream.of("update")).toList(), apt, Map.of()).run();
    check(
        new Tool(
                Stream.concat(aptGet.stream(), Stream.of("download", "nescc:i386", "libc6:i386"))
                    .toList(),
                apt,
                Map.of())
            .run());
    for (Path file : Folders.list(apt)) {
      if (file.toString().endsWith(".deb")) {
        check(Tool.run(apt, "dpkg", "-x", file.toString(), folder.resolve("root").toString()));
      }
    }
    Folders.deleteTree(apt);
    for (String script : List.of("nescc", "nesc1")) {
      try (InputStream in = requireNonNull(Nescc.class.getResourceAsStream(script))) {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(script);
        Files.copy(in, file);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
      }
    }
  }

  private static void check(Tool.Result result) {
    if (!result.succeeded()) {
      throw Failure.environment(
          "nescc could not be fetched:\n" + result.lastLines(3), "check the network, or " + ADVICE);
    }
  }
}
