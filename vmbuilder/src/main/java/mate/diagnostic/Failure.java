package mate.diagnostic;

import java.util.List;

/** Ends a command. The message is the whole text that the user should see. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final String HELP = "\n  help: ";

  /** Whose fault it is, which decides the exit code. */
  public enum Kind {
    INPUT(1),
    USAGE(2),
    ENVIRONMENT(3);

    private final int exitCode;

    Kind(int exitCode) {
      this.exitCode = exitCode;
    }

    public int exitCode() {
      return exitCode;
    }
  }

  private final Kind kind;
  private final transient List<Diagnostic> diagnostics;

  public Failure(Kind kind, String text, List<Diagnostic> diagnostics) {
    super(text);
    this.kind = kind;
    this.diagnostics = List.copyOf(diagnostics);
  }

  public static Failure usage(String problem, String help) {
    return plain(Kind.USAGE, problem, help);
  }

  /** A mote, a tool or the file system is not as it must be. */
  public static Failure environment(String problem, String help) {
    return plain(Kind.ENVIRONMENT, problem, help);
  }

  private static Failure plain(Kind kind, String problem, String help) {
    return new Failure(kind, "error: " + problem + HELP + help + "\n", List.of());
  }

  /** The same mistake, laid at the place in a file that led to it. */
  public Failure locatedAt(Span span) {
    if (!diagnostics.isEmpty()) {
      return diagnostics.get(0).at(span).failure();
    }
    String text = String.valueOf(getMessage()).strip();
    int help = text.lastIndexOf(HELP);
    return Diagnostic.error(Code.BAD_VALUE, span, text.substring("error: ".length(), help))
        .help(text.substring(help + HELP.length()))
        .failure();
  }

  public Kind kind() {
    return kind;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
