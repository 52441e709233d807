package mate.tinyscript;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Limits;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;

/** Cuts a script into tokens. */
final class Lexer {
  static final Set<String> DECLARATIONS = Set.of("private", "shared", "buffer", "constant");

  static final Set<String> KEYWORDS =
      Set.of(
          "private",
          "shared",
          "buffer",
          "constant",
          "if",
          "then",
          "else",
          "end",
          "for",
          "to",
          "step",
          "until",
          "while",
          "next",
          "not",
          "and",
          "or",
          "xor",
          "eqv",
          "imp");
  private static final Map<String, String> FROM_C =
      Map.of("!=", "<>", "==", "=", "&&", "and", "||", "or", "=>", ">=", "=<", "<=");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<blank>\\s+)|(?<word>[A-Za-z_]\\w*)|(?<number>\\d[\\w.]*)|(?<foreign>==|&&|\\|\\||=>|=<)|(?<comment>//|/\\*)|(?<symbol><>|<=|>=|[-+*/%^&|#~=<>()\\[\\],;\u2212\u2013])|(?<text>\"[^\"\\n"
              + "]*\"?)|(?s:.)");

  private final SourceFile source;
  private final Diagnostics diagnostics;
  private final List<Token> tokens = new ArrayList<>();

  private Lexer(SourceFile source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
  }

  static List<Token> scan(SourceFile source, Diagnostics diagnostics) {
    Lexer lexer = new Lexer(source, diagnostics);
    Matcher matcher = TOKEN.matcher(source.text());
    for (int at = 0; matcher.region(at, source.text().length()).lookingAt(); ) {
      at = lexer.take(matcher);
      Limits.checkTokens(lexer.tokens.size(), source.span(matcher.start(), matcher.end()));
    }
    int end = lexer.tokens.isEmpty() ? 0 : lexer.tokens.get(lexer.tokens.size() - 1).span().end();
    lexer.tokens.add(new Token(Token.Kind.END, "", source.span(end, end)));
    return lexer.withKeywords();
  }

  /** Returns where the next token may start. */
  private int take(Matcher match) {
    Span span = source.span(match.start(), match.end());
    if (match.group("word") != null) {
      tokens.add(new Token(Token.Kind.NAME, span.text().toLowerCase(Locale.ROOT), span));
    } else if (match.group("number") != null) {
      tokens.add(new Token(Token.Kind.NUMBER, span.text(), span));
    } else if (match.group("symbol") != null) {
      tokens.add(
          new Token(Token.Kind.FIXED, span.text().charAt(0) > '~' ? "-" : span.text(), span));
    } else if (match.group("foreign") != null) {
      return foreign(span);
    } else if (match.group("comment") != null) {
      report(span, "`" + span.text() + "` does not start a comment", "start a comment with `!`");
      return endOfLine(span);
    } else if (span.text().equals("!")) {
      return isNotEqual(span)
          ? foreign(source.span(span.start(), span.end() + 1))
          : endOfLine(span);
    } else if (match.group("blank") == null) {
      String what =
          match.group("text") != null ? "text in quotes" : "the character `" + span.text() + "`";
      report(
          span, "TinyScript has no use for " + what, "remove it, or put it in a comment after `!`");
      tokens.add(new Token(Token.Kind.BAD, "", span));
    }
    return span.end();
  }

  private int endOfLine(Span span) {
    int end = source.text().indexOf('\n', span.end());
    return end < 0 ? source.text().length() : end;
  }

  /** `!=` starts a comment, but straight after an operand it is surely meant as an operator. */
  private boolean isNotEqual(Span bang) {
    if (tokens.size() < 2
        || !source.text().startsWith("=", bang.end())
        || source.text().startsWith("==", bang.end())) {
      return false;
    }
    Token last = tokens.get(tokens.size() - 1);
    boolean operand =
        last.kind() != Token.Kind.FIXED
            ? !KEYWORDS.contains(last.text())
            : last.is(")") || last.is("]");
    return operand
        && !tokens.get(tokens.size() - 2).text().equals("next")
        && endOfLine(last.span()) > bang.start();
  }

  private int foreign(Span span) {
    String ours = requireNonNull(FROM_C.get(span.text()));
    String why =
        span.text().equals("!=")
            ? "`!=` is not an operator: `!` starts a comment"
            : "`" + span.text() + "` is not an operator";
    report(span, why, "write `" + ours + "`");
    tokens.add(new Token(Token.Kind.FIXED, ours, span));
    return span.end();
  }

  private void report(Span span, String message, String help) {
    diagnostics.add(Diagnostic.error(Code.SYNTAX, span, message).help(help));
  }

  /** A keyword in mixed case was a name to Maté 2.2, and stays one in a script that declares it. */
  private List<Token> withKeywords() {
    Set<String> declared = new HashSet<>();
    for (int i = 1; i < tokens.size(); i++) {
      if (DECLARATIONS.contains(tokens.get(i - 1).text()) && isMixedCase(tokens.get(i))) {
        declared.add(tokens.get(i).text());
      }
    }
    return tokens.stream()
        .map(
            token ->
                token.kind() == Token.Kind.NAME
                        && KEYWORDS.contains(token.text())
                        && !(isMixedCase(token) && declared.contains(token.text()))
                    ? new Token(Token.Kind.FIXED, token.text(), token.span())
                    : token)
        .toList();
  }

  private static boolean isMixedCase(Token token) {
    String written = token.span().text();
    return !written.equals(token.text()) && !written.equals(token.text().toUpperCase(Locale.ROOT));
  }
}
