package mate.diagnostic;

/** Bounds on scripts, far above what a capsule can hold, that keep every pass quick and shallow. */
public final class Limits {
  public static final int DEEPEST = 200;
  public static final int MOST_TOKENS = 30_000;

  private Limits() {}

  public static void checkDepth(int depth, Span span) {
    if (depth > DEEPEST) {
      throw Diagnostic.error(Code.LIMIT, span, "this is nested more than " + DEEPEST + " deep")
          .help("split it into smaller parts")
          .failure();
    }
  }

  public static void checkTokens(int count, Span span) {
    if (count > MOST_TOKENS) {
      throw Diagnostic.error(
              Code.LIMIT,
              span,
              "the script goes past the limit of " + MOST_TOKENS + " words and symbols")
          .help("check that this is the file you meant")
          .failure();
    }
  }
}
