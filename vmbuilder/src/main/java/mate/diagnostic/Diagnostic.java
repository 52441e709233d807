package mate.diagnostic;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One mistake or doubt: what it is, where, and what to do about it. */
public record Diagnostic(
    boolean isError,
    Code code,
    String message,
    @Nullable Span span,
    List<String> notes,
    @Nullable String remedy) {
  private static final int EXCERPT_WIDTH = 100;

  public Diagnostic {
    notes = List.copyOf(notes);
  }

  public static Diagnostic error(Code code, String message) {
    return new Diagnostic(true, code, message, null, List.of(), null);
  }

  public static Diagnostic error(Code code, Span span, String message) {
    return error(code, message).at(span);
  }

  public static Diagnostic warning(Code code, String message) {
    return new Diagnostic(false, code, message, null, List.of(), null);
  }

  public static Diagnostic warning(Code code, Span span, String message) {
    return warning(code, message).at(span);
  }

  public Diagnostic at(@Nullable Span place) {
    return new Diagnostic(isError, code, message, place, notes, remedy);
  }

  public Diagnostic asError() {
    return new Diagnostic(true, code, message, span, notes, remedy);
  }

  public Diagnostic note(String note) {
    List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Diagnostic(isError, code, message, span, more, remedy);
  }

  public Diagnostic help(String help) {
    return new Diagnostic(isError, code, message, span, notes, help);
  }

  /** Suggests the closest of the names, or gives the other help if none is close. */
  public Diagnostic suggest(String typed, Collection<String> names, String otherwise) {
    return help(
        Spelling.closest(typed, names)
            .map(name -> "the closest name is `" + name + "`")
            .orElse(otherwise));
  }

  public Failure failure() {
    return new Failure(Failure.Kind.INPUT, render(), List.of(this));
  }

  public String render() {
    StringBuilder out = new StringBuilder(isError ? "error[" : "warning[");
    out.append(code.id()).append("]: ").append(printable(message)).append('\n');
    if (span != null) {
      renderExcerpt(span, out);
    }
    notes.forEach(note -> out.append("  note: ").append(printable(note)).append('\n'));
    if (remedy != null) {
      out.append("  help: ").append(printable(remedy)).append('\n');
    }
    return out.toString();
  }

  private static void renderExcerpt(Span span, StringBuilder out) {
    String text = span.file().text();
    int lineStart = span.start() - span.column() + 1;
    int lineEnd = text.indexOf('\n', span.start());
    int from = Math.max(lineStart, span.start() - EXCERPT_WIDTH / 2);
    int to = Math.min(lineEnd < 0 ? text.length() : lineEnd, from + EXCERPT_WIDTH);
    String number = String.format(Locale.ROOT, "%4d", span.line());
    out.append("  --> ").append(printable(span.place())).append(':').append(span.column());
    out.append('\n').append(number).append(" | ").append(printable(text.substring(from, to)));
    out.append('\n').append(" ".repeat(number.length())).append(" | ");
    out.append(" ".repeat(span.start() - from));
    out.append("^".repeat(Math.max(1, Math.min(span.end(), to) - span.start()))).append('\n');
  }

  /** Control characters in a user's text would shift the marker or steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
