package mate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.link.LinkException;
import mate.link.MalformedSourceException;

/** Where a command writes: results to one stream, progress and diagnostics to the other. */
public record Console(PrintWriter out, PrintWriter err) {
  /** The exit code when a mote has reported a run-time error. */
  static final int MOTE_ERROR = 4;

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  private static final boolean COLOURED = Boolean.getBoolean("mate.colour");

  public static Console standard() {
    return new Console(writer(FileDescriptor.out, false), writer(FileDescriptor.err, true));
  }

  private static PrintWriter writer(FileDescriptor descriptor, boolean flushing) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), UTF_8)),
        flushing);
  }

  void progress(String line) {
    out.flush();
    err.println(COLOURED ? coloured(line) : line);
    err.flush();
  }

  private static String coloured(String text) {
    return text.replaceAll("(?m)^error(\\[\\w+])?:", "\u001b[1;31m$0\u001b[0m")
        .replaceAll("(?m)^warning(\\[\\w+])?:", "\u001b[1;33m$0\u001b[0m")
        .replaceAll("(?m)^  (help|note):", "\u001b[1;36m$0\u001b[0m");
  }

  void show(Diagnostic diagnostic) {
    progress(diagnostic.render().stripTrailing());
  }

  /** Runs a step, and shows its warnings if it does not fail. */
  <T> T checked(Step<T> step) throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    T result = step.run(diagnostics);
    diagnostics.all().forEach(this::show);
    return result;
  }

  /** Work that may leave warnings. */
  interface Step<T> {
    T run(Diagnostics diagnostics) throws IOException;
  }

  /** Explains why a command ended, and gives the exit code. */
  int fail(Exception problem) {
    if (problem instanceof EventPrinter.OutputClosed) {
      return 0;
    }
    Failure failure = asFailure(problem);
    progress(String.valueOf(failure.getMessage()).stripTrailing());
    return failure.kind().exitCode();
  }

  static Failure asFailure(Throwable problem) {
    if (problem instanceof Failure failure) {
      return failure;
    }
    if (problem instanceof UncheckedIOException unchecked) {
      return asFailure(requireNonNull(unchecked.getCause()));
    }
    if (problem instanceof MalformedSourceException source) {
      return Failure.usage(String.valueOf(source.getMessage()), source.advice());
    }
    if (problem instanceof LinkException link) {
      return Failure.environment(String.valueOf(link.getMessage()), link.advice());
    }
    if (problem instanceof InvalidPathException path) {
      return Failure.usage(
          "`" + path.getInput() + "` is not a path on this system",
          "check it; for letters beyond ASCII, use a UTF-8 locale");
    }
    if (problem instanceof FileSystemException file) {
      String reason =
          problem instanceof AccessDeniedException
              ? "permission denied"
              : problem instanceof FileAlreadyExistsException
                  ? "a file is in the way"
                  : Objects.requireNonNullElse(file.getReason(), "it is not there");
      return Failure.environment(
          "cannot use " + file.getFile() + ": " + reason, "check the path and its permissions");
    }
    if (problem instanceof IOException) {
      return Failure.environment(
          String.valueOf(problem.getMessage()), "check the disk and the connection, and try again");
    }
    StackTraceElement[] trace = problem.getStackTrace();
    return Failure.environment(
        "a fault in Maté itself: " + problem + (trace.length == 0 ? "" : " in " + trace[0]),
        "please report it, with the command and its files");
  }
}
