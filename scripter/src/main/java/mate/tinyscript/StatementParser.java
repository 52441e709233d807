package mate.tinyscript;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Span;

/** Parses the statements of a script. After a mistake it goes on with the next statement. */
final class StatementParser {
  private static final Map<String, String> NOT_STATEMENTS =
      Map.of(
          "endif", "write `end if`",
          "elseif", "write `else if ... end if` inside the `else`",
          "while",
              "write `for i = 0 step 0 while CONDITION ... next i`; its body runs at least once",
          "break", "TinyScript has no `break`: put the test in the loop's `until`",
          "return", "TinyScript has no `return`: put the rest in an `if`");

  private final Tokens tokens;
  private final Scope scope;
  private final ExpressionParser expressions;
  private int depth;

  StatementParser(Tokens tokens, Scope scope) {
    this.tokens = tokens;
    this.scope = scope;
    this.expressions = new ExpressionParser(tokens, scope);
  }

  List<Stmt> script() {
    List<Stmt> statements = new ArrayList<>(block());
    while (!tokens.atEnd()) {
      Token stray = tokens.next();
      String opener = stray.is("next") ? "for" : "if";
      tokens.report(
          Diagnostic.error(Code.SYNTAX, stray.span(), stray.describe() + " has no `" + opener + "`")
              .help("remove it, or add the `" + opener + "`"));
      if (!stray.is("else") && !tokens.startsLine()) {
        tokens.next();
      }
      statements.addAll(block());
    }
    return statements;
  }

  private List<Stmt> block() {
    tokens.checkDepth(++depth);
    List<Stmt> statements = new ArrayList<>();
    while (!tokens.atEnd() && !endsBlock(tokens.peek())) {
      try {
        statement().ifPresent(statements::add);
      } catch (Tokens.Abandon e) {
        tokens.recover();
      }
    }
    depth--;
    return statements;
  }

  private boolean endsBlock(Token token) {
    return token.is("end") || token.is("else") || token.is("next") || (depth > 1 && isEndif());
  }

  private boolean isEndif() {
    return tokens.peek().text().equals("endif") && !tokens.peek(1).text().matches("[=\\[(]");
  }

  private Optional<Stmt> statement() {
    Token first = tokens.peek();
    if (tokens.take(";")) {
      return Optional.empty();
    }
    if (tokens.take("if")) {
      return Optional.of(choice(first));
    }
    if (tokens.take("for")) {
      return loop(first);
    }
    if (Declarations.startsDeclaration(first)) {
      throw tokens.unexpected("a statement", "move the declaration above the first statement");
    }
    boolean continues = tokens.peek(1).text().matches("[=\\[(]");
    if (first.kind() != Token.Kind.NAME
        || (NOT_STATEMENTS.containsKey(first.text()) && !continues)) {
      throw tokens.unexpected(
          "a statement",
          NOT_STATEMENTS.getOrDefault(first.text(), "write an assignment, a call, `if` or `for`"));
    }
    if (!continues) {
      tokens.next();
      throw tokens.unexpected(
          "`=` or `(`",
          "write `" + first.span().text() + " = VALUE;` or `" + first.span().text() + "(...);`");
    }
    Optional<Stmt> statement = tokens.peek(1).is("(") ? invocation() : assignment();
    tokens.semicolon();
    return statement;
  }

  private Optional<Stmt> invocation() {
    return expressions.call() instanceof Expr.Call call
        ? Optional.of(new Stmt.Invoke(call))
        : Optional.empty();
  }

  private Optional<Stmt> assignment() {
    Token name = tokens.next();
    boolean indexed = tokens.peek().is("[");
    Optional<Variable> target = indexed ? scope.buffer(name) : scope.variable(name);
    Optional<Expr> index = indexed ? expressions.index() : Optional.empty();
    Span span = name.span().to(tokens.last());
    tokens.expect("=", "give the entry a value");
    Expr value = expressions.expression();
    return target.map(
        variable ->
            !indexed
                ? new Stmt.Assign(variable, value, span)
                : index.isEmpty()
                    ? new Stmt.Append(variable, value, span)
                    : new Stmt.Store(variable, index.get(), value, span));
  }

  private Stmt choice(Token opening) {
    Expr condition = new Expr.Invalid(opening.span());
    try {
      condition = expressions.expression();
      tokens.expect("then", "write `if CONDITION then`");
    } catch (Tokens.Abandon e) {
      tokens.recoverHeader();
    }
    List<Stmt> then = block();
    List<Stmt> otherwise = tokens.take("else") ? block() : List.of();
    if (isEndif()) {
      tokens.report(
          Diagnostic.error(Code.SYNTAX, tokens.next().span(), "`endif` is two words")
              .help("write `end if`"));
    } else if (!tokens.take("end")) {
      unclosed(opening, "end if");
    } else if (!tokens.take("if")) {
      tokens.report(
          Diagnostic.error(Code.SYNTAX, tokens.last().after(), "`if` is missing after `end`")
              .help("write `end if`"));
    }
    return new Stmt.If(condition, then, otherwise);
  }

  private void unclosed(Token opening, String closing) {
    tokens.report(
        Diagnostic.error(
                Code.SYNTAX, opening.span(), "this " + opening.describe() + " is never closed")
            .help(
                "add `"
                    + closing
                    + "` before "
                    + tokens.peek().describe()
                    + (tokens.atEnd() ? "" : " in line " + tokens.peek().span().line())));
  }

  private Optional<Stmt> loop(Token opening) {
    Token name = tokens.peek();
    Optional<Stmt.Loop> header = Optional.empty();
    try {
      header = loopHeader();
    } catch (Tokens.Abandon e) {
      tokens.recoverHeader();
    }
    List<Stmt> body = block();
    if (!tokens.take("next")) {
      unclosed(opening, "next " + name.text());
      return Optional.empty();
    }
    boolean named =
        tokens.peek().kind() == Token.Kind.NAME && !tokens.peek(1).text().matches("[=\\[(]");
    Token closing = named ? tokens.next() : null;
    if (header.isPresent() && (closing == null || !closing.text().equals(name.text()))) {
      tokens.report(
          Diagnostic.error(
                  Code.SYNTAX,
                  tokens.last(),
                  "this `next` must name " + name.describe() + ", the variable of its loop")
              .help("write `next " + name.text() + "`"));
    }
    return header.map(
        loop -> new Stmt.Loop(loop.start(), body, loop.step(), loop.condition(), loop.counted()));
  }

  private Optional<Stmt.Loop> loopHeader() {
    String forms =
        "write `for i = START to BOUND`, or `for i = START until CONDITION`, or the same with"
            + " `while`";
    Token name = tokens.name(forms);
    Optional<Variable> found = scope.variable(name);
    tokens.expect("=", forms);
    Expr start = expressions.expression();
    Expr bound = tokens.take("to") ? expressions.expression() : null;
    Expr.Literal step =
        tokens.take("step")
            ? expressions.constant("a loop's step")
            : new Expr.Literal(1, name.span());
    boolean until = bound == null && tokens.take("until");
    if (bound == null && !until && !tokens.take("while")) {
      throw tokens.unexpected("`to`, `until` or `while`", forms);
    }
    Expr test = bound != null ? bound : expressions.expression();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Variable variable = found.get();
    Span at = name.span();
    if (variable.isBuffer()) {
      tokens.report(
          Diagnostic.error(Code.TYPE, at, "a buffer cannot count a loop")
              .help("use a private variable"));
      return Optional.empty();
    }
    // A step written as 65535 tested upward in Maté 2.2, and still does.
    boolean downward = step.value() < 0 && !step.span().text().matches("\\d+");
    Expr condition =
        bound != null
            ? new Expr.Binary(
                downward ? Operator.GREATER : Operator.LESS,
                new Expr.Read(variable, at),
                bound,
                test.span(),
                test.span())
            : until ? new Expr.Unary(Operator.NOT, test, test.span()) : test;
    Stmt.Assign stepping =
        step.value() == 0
            ? null
            : new Stmt.Assign(
                variable,
                new Expr.Binary(Operator.ADD, new Expr.Read(variable, at), step, at, at),
                at);
    return Optional.of(
        new Stmt.Loop(
            new Stmt.Assign(variable, start, at), List.of(), stepping, condition, bound != null));
  }
}
