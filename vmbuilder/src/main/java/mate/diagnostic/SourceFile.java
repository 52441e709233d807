package mate.diagnostic;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import mate.wire.TextDecoder;

/** The text of an input, with line feeds for line ends, and the name to show for it. */
public final class SourceFile {
  public static final int MAX_BYTES = 1 << 20;

  private final String name;
  private final String text;
  private final int[] lineStarts;

  public SourceFile(String name, String text) {
    this.name = name;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
      starts.add(at + 1);
    }
    this.lineStarts = starts.build().toArray();
  }

  public static SourceFile read(Path path) {
    return read(path, path.toString());
  }

  public static SourceFile read(Path path, String name) {
    if (Files.isDirectory(path)) {
      throw unreadable(name + " is a folder", "name a file");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw unreadable(
          "there is no file " + name, Spelling.nearFile(path).orElse("check the path"));
    } catch (IOException e) {
      throw unreadable("cannot read " + name, "check that you have permission to read it");
    }
    if (bytes.length > MAX_BYTES) {
      throw Diagnostic.error(Code.LIMIT, name + " is larger than the limit of 1 MiB")
          .help("check that this is the file you meant")
          .failure();
    }
    String text = TextDecoder.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw unreadable(name + " is not a text file", "save it as plain text");
    }
    return new SourceFile(name, text);
  }

  private static Failure unreadable(String message, String help) {
    return Diagnostic.error(Code.UNREADABLE, message).help(help).failure();
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  int lineAt(int index) {
    int found = Arrays.binarySearch(lineStarts, index);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The line with this number, less its indentation; the last line if there are fewer. */
  public Span line(int number) {
    int start = lineStarts[Math.max(0, Math.min(number, lineStarts.length) - 1)];
    int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
    return span(end - text.substring(start, end).stripLeading().length(), end);
  }
}
