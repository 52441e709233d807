package mate.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the diagnostics of one run, so that one run shows several mistakes. */
public final class Diagnostics {
  private static final int MOST = 40;

  private final List<Diagnostic> found = new ArrayList<>();
  private int errors;

  /** Gives up, by throwing, once so many errors have come that more would not help. */
  public void add(Diagnostic diagnostic) {
    if (diagnostic.isError() || found.size() < MOST) {
      found.add(diagnostic);
    }
    if (diagnostic.isError() && ++errors >= MOST) {
      check();
    }
  }

  /** Gives up at an error after which every further step would fail too. */
  public void abort(Diagnostic error) {
    errors = MOST;
    add(error);
  }

  /** Runs a step whose failure need not stop the others. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (Failure failure) {
      if (failure.diagnostics().isEmpty() || errors >= MOST) {
        throw failure;
      }
      failure.diagnostics().forEach(this::add);
    }
  }

  public int errorCount() {
    return errors;
  }

  public List<Diagnostic> all() {
    return List.copyOf(found);
  }

  /** Throws everything found so far, in the order of the text, if any of it is an error. */
  public void check() {
    if (errors != 0) {
      List<String> files = found.stream().map(Diagnostics::fileOf).distinct().toList();
      List<Diagnostic> sorted =
          found.stream()
              .sorted(
                  Comparator.<Diagnostic>comparingInt(each -> files.indexOf(fileOf(each)))
                      .thenComparingInt(each -> each.span() == null ? 0 : each.span().start()))
              .toList();
      String text = sorted.stream().map(Diagnostic::render).collect(joining());
      throw new Failure(Failure.Kind.INPUT, text, sorted);
    }
  }

  private static String fileOf(Diagnostic diagnostic) {
    return diagnostic.span() == null ? "" : diagnostic.span().file().name();
  }
}
