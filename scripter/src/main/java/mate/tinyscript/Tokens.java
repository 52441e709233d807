package mate.tinyscript;

import java.util.List;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Limits;
import mate.diagnostic.Span;

/** A parser's place in a script's tokens. */
final class Tokens {
  /** Unwinds to the statement in hand, after a mistake that has been reported. */
  static final class Abandon extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandon() {
      super(null, null, false, false);
    }
  }

  private final List<Token> tokens;
  private final Diagnostics diagnostics;
  private int at;

  Tokens(List<Token> tokens, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(at + ahead, tokens.size() - 1));
  }

  Span last() {
    return tokens.get(Math.max(0, at - 1)).span();
  }

  boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  Token next() {
    Token token = peek();
    at += atEnd() ? 0 : 1;
    return token;
  }

  boolean take(String fixed) {
    boolean found = peek().is(fixed);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String fixed, String help) {
    if (!take(fixed)) {
      throw unexpected("`" + fixed + "`", help);
    }
  }

  Token name(String help) {
    if (peek().kind() != Token.Kind.NAME) {
      throw unexpected("a name", help);
    }
    return next();
  }

  /** Where a line ends, or a keyword follows, the `;` was forgotten and parsing can go on. */
  void semicolon() {
    if (take(";")) {
      return;
    }
    if (!atEnd() && !startsLine() && !peek().text().matches("end|next|else")) {
      throw unexpected("`;`", "end each statement with `;`");
    }
    report(
        Diagnostic.error(Code.SYNTAX, last().after(), "a `;` is missing here")
            .help("end each statement with `;`"));
  }

  boolean startsLine() {
    Span next = peek().span();
    return at == 0
        || next.file()
            .text()
            .substring(last().end(), Math.max(last().end(), next.start()))
            .contains("\n");
  }

  Abandon unexpected(String wanted, String help) {
    if (peek().kind() != Token.Kind.BAD) {
      report(
          Diagnostic.error(
                  Code.SYNTAX, peek().span(), wanted + " should be here, not " + peek().describe())
              .help(help));
    }
    return new Abandon();
  }

  void checkDepth(int depth) {
    Limits.checkDepth(depth, peek().span());
  }

  void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  /** Skips to where the next statement probably starts. */
  void recover() {
    while (!atEnd()
        && !take(";")
        && !(peek().kind() == Token.Kind.FIXED && peek().text().matches("if|for|end|next|else"))) {
      next();
    }
  }

  /** Skips the rest of an `if` or `for` line, so that its body is still read as a body. */
  void recoverHeader() {
    while (!atEnd() && !take("then") && !startsLine() && !take(";")) {
      next();
    }
  }
}
