package mate.tinyscript;

import mate.diagnostic.Span;

/** A word, number or symbol of a script. The text of a word is in lower case. */
record Token(Kind kind, String text, Span span) {
  /** BAD stands for text that the lexer has already reported. */
  enum Kind {
    NAME,
    NUMBER,
    FIXED,
    BAD,
    END
  }

  /** Whether this is the given keyword or symbol. */
  boolean is(String fixed) {
    return kind == Kind.FIXED && text.equals(fixed);
  }

  String describe() {
    return kind == Kind.END ? "the end of the script" : "`" + span.text() + "`";
  }
}
