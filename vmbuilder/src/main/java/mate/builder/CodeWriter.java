package mate.builder;

/** Builds a generated nesC file and owns its indentation. */
final class CodeWriter {
  private final StringBuilder text = new StringBuilder();
  private int depth;

  CodeWriter(String origin) {
    line("// " + banner(origin));
  }

  /** The input's name is the user's text, so it keeps only characters that no tool acts on. */
  static String banner(String origin) {
    return "Generated from "
        + origin.replaceAll("[^\\w.+ -]", "_")
        + " by mate build. Do not edit.";
  }

  void line(String line) {
    text.append(line.isEmpty() ? "" : "  ".repeat(depth)).append(line).append('\n');
  }

  void blank() {
    line("");
  }

  void block(String opening, Runnable body, String closing) {
    line(opening);
    depth++;
    body.run();
    depth--;
    line(closing);
  }

  void guarded(String guard, Runnable body) {
    line("#ifndef " + guard);
    line("#define " + guard);
    body.run();
    blank();
    line("#endif");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
