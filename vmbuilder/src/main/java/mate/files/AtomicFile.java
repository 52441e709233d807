package mate.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;

/** Writes a file so that a reader, or a crash, meets either the old content or the new. */
public final class AtomicFile {
  private AtomicFile() {}

  public static void write(Path file, byte[] content) throws IOException {
    write(file, content, false);
  }

  /** A secret is never readable by anyone but its owner, even for a moment. */
  public static void write(Path file, byte[] content, boolean secret) throws IOException {
    write(file, content, secret, secret);
  }

  /** Also waits for the disk, for a file that cannot be generated again. */
  public static void writeDurably(Path file, byte[] content) throws IOException {
    write(Files.exists(file) ? file.toRealPath() : file, content, true, false);
  }

  private static void write(Path file, byte[] content, boolean durably, boolean secret)
      throws IOException {
    Files.createDirectories(Folders.parentOf(file));
    Path draft = Folders.draftBeside(file);
    try {
      try (FileChannel channel =
          FileChannel.open(
              draft,
              Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
              Secrets.attributes(draft, secret))) {
        for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
          channel.write(rest);
        }
        if (durably) {
          channel.force(true);
        }
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
