package mate.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** The user's cache and state folders, and small chores on folders. */
public final class Folders {
  private Folders() {}

  /** Holds what can be made again: firmware, compiled classes, a fetched nescc. */
  public static Path cache() {
    return variable("MATE_CACHE").orElseGet(() -> standard("XDG_CACHE_HOME", ".cache"));
  }

  /** Holds the records of injections for VMs that have no folder. */
  public static Path state() {
    return standard("XDG_STATE_HOME", ".local/state");
  }

  private static Path standard(String variable, String underHome) {
    Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    return variable(variable).orElse(home.resolve(underHome)).resolve("mate");
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name))
        .filter(value -> !value.isBlank())
        .map(value -> Path.of(value).toAbsolutePath());
  }

  public static Path parentOf(Path file) {
    Path parent = file.toAbsolutePath().getParent();
    return parent == null ? file.toAbsolutePath() : parent;
  }

  public static String nameOf(Path file) {
    return file.getFileName() == null ? "" : file.getFileName().toString();
  }

  /** A hidden name beside the file that no other process or thread is using. */
  public static Path draftBeside(Path file) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong() ^ System.nanoTime());
    return file.resolveSibling("." + nameOf(file) + "." + unique);
  }

  /** The entries by name; none if the folder is absent or unreadable. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** Moves a finished draft into place. If another process was first, its result stands. */
  public static void publish(Path draft, Path folder) throws IOException {
    try {
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (!Files.isDirectory(folder)) {
        throw e;
      }
    }
  }

  public static void deleteTree(Path root) throws IOException {
    if (Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
      for (Path entry : list(root)) {
        deleteTree(entry);
      }
    }
    Files.deleteIfExists(root);
  }
}
