package mate.diagnostic;

/** A stretch of a source file, from one character index up to another. */
public record Span(SourceFile file, int start, int end) {
  public int line() {
    return file.lineAt(start);
  }

  public int column() {
    return start - file.text().lastIndexOf('\n', start - 1);
  }

  public String text() {
    return file.text().substring(start, end);
  }

  public Span to(Span last) {
    return new Span(file, start, last.end);
  }

  /** The place just behind this one, where something is missing. */
  public Span after() {
    return new Span(file, end, end);
  }

  public String place() {
    return file.name() + ":" + line();
  }
}
