package mate.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import mate.diagnostic.SourceFile;
import mate.files.AtomicFile;
import mate.files.Folders;

/** programs.txt on disk. Whoever changes it holds the lock from reading to writing. */
public record ProgramsFile(Path path) {
  public static final String NAME = "programs.txt";

  public Programs read() {
    return Files.exists(path) ? Programs.parse(SourceFile.read(path)) : Programs.NONE;
  }

  public void write(Programs programs) throws IOException {
    AtomicFile.writeDurably(path, programs.format().getBytes(UTF_8));
  }

  /** The file itself is replaced on each write, so the lock is on one beside it. */
  public Closeable lock(Runnable beforeWaiting) throws IOException {
    Files.createDirectories(Folders.parentOf(path));
    FileChannel channel =
        FileChannel.open(
            path.resolveSibling(NAME + ".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        beforeWaiting.run();
        channel.lock();
      }
    } catch (IOException e) {
      channel.close();
      throw e;
    }
    return channel;
  }
}
