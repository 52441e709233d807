package mate.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import mate.diagnostic.Failure;

/** A symbolic link to a pseudo-terminal, which goes when the command ends or is interrupted. */
record TerminalLink(Path link, Path device) implements AutoCloseable {

  static TerminalLink create(Path link, Path device) throws IOException {
    // A killed simulator leaves a link to a terminal that is gone, or that has just become ours.
    boolean stale =
        Files.isSymbolicLink(link)
            && Files.readSymbolicLink(link).startsWith("/dev")
            && (!Files.exists(link) || Files.isSameFile(link, device));
    if (stale) {
      Files.delete(link);
    } else if (Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
      throw Failure.usage(
          link + " exists already",
          "give --pty a path that is free, or stop the simulator that has it");
    }
    Files.createSymbolicLink(link, device);
    TerminalLink terminal = new TerminalLink(link, device);
    Runtime.getRuntime().addShutdownHook(new Thread(terminal::close));
    return terminal;
  }

  @Override
  public void close() {
    try {
      if (Files.readSymbolicLink(link).equals(device)) {
        Files.delete(link);
      }
    } catch (IOException e) {
      // It is gone already.
    }
  }
}
