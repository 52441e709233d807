package mate.tml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** Parses declarations and statements. */
final class Parser {
  private static final Set<String> GLOBAL_STARTS =
      Set.of("", "token", "shared", "startup", "base_startup");

  private final Words words;
  private final ExpressionParser expressions;
  private final Tree tree = new Tree(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private Parser(SourceFile source) {
    words = new Words(Lexer.scan(source));
    expressions = new ExpressionParser(words);
  }

  /** After a mistake it goes on at the next declaration. */
  static Tree parse(SourceFile source, Diagnostics diagnostics) {
    Parser parser = new Parser(source);
    while (!parser.words.next().isEmpty()) {
      int errors = diagnostics.errorCount();
      diagnostics.attempt(parser::global);
      while (diagnostics.errorCount() > errors && !GLOBAL_STARTS.contains(parser.words.next())) {
        parser.words.take();
      }
    }
    diagnostics.check();
    return parser.tree;
  }

  private void global() {
    Span first = words.take();
    switch (first.text()) {
      case "token" -> tree.tokens().add(token());
      case "shared" -> tree.globals().addAll(declarations(Tree.Storage.SHARED, type()));
      case "const" -> tree.globals().addAll(constants());
      case "#define" ->
          tree.globals()
              .add(
                  new Tree.Declaration(
                      Tree.Storage.CONSTANT,
                      null,
                      words.name(),
                      null,
                      List.of(expressions.expression())));
      case "enum" -> enumeration();
      case "startup", "base_startup" -> words.list(";", () -> tree.startup().add(start(first)));
      case ";" -> {}
      default ->
          throw Diagnostic.error(
                  Code.SYNTAX, first, "a declaration should be here, not `" + first.text() + "`")
              .help("start it with token, shared, const, enum, startup or base_startup")
              .failure();
    }
  }

  private void enumeration() {
    words.expect("{");
    List<Tree.Expression> next =
        new ArrayList<>(List.of(new Tree.Literal(0, Type.INT, words.peek(0))));
    words.list(
        "}",
        () -> {
          Span name = words.name();
          Tree.Expression value = words.skip("=") ? expressions.expression() : next.get(0);
          next.set(
              0,
              new Tree.Binary("+", new Tree.Name(name), new Tree.Literal(1, Type.INT, name), name));
          return tree.globals()
              .add(new Tree.Declaration(Tree.Storage.CONSTANT, null, name, null, List.of(value)));
        });
  }

  private Tree.Statement start(Span keyword) {
    Span word = new SourceFile(keyword.file().name(), "schedule MYID").span(0, "schedule".length());
    Tree.Statement schedule = new Tree.Effect(operation(word, words.peek(0)));
    Tree.Expression id =
        new Tree.Name(word.file().span(word.end() + 1, word.file().text().length()));
    return keyword.text().equals("startup")
        ? schedule
        : new Tree.If(
            new Tree.Binary("==", id, new Tree.Literal(0, Type.INT, keyword), keyword),
            schedule,
            null);
  }

  private Optional<Type> optionalType() {
    Optional<Type> type = Type.named(words.next());
    type.ifPresent(unused -> words.take());
    return type;
  }

  private Type type() {
    return optionalType()
        .orElseThrow(
            () -> words.unexpected("a type", "the types are int, int16, int32 and tokname"));
  }

  private Tree.Token token() {
    Type result = optionalType().orElse(Type.VOID);
    Span name = words.name();
    Span index = null;
    if (words.skip("[")) {
      index = words.name();
      words.expect("]");
    }
    words.expect("(");
    words.skip("void");
    List<Tree.Declaration> parameters =
        words.list(")", () -> declaration(Tree.Storage.LOCAL, type(), length()));
    if (!words.next().equals("{")) {
      words.expect("{");
    }
    expressions.callees.clear();
    return new Tree.Token(
        result, name, index, parameters, statement(), List.copyOf(expressions.callees));
  }

  private Tree.@Nullable Expression length() {
    if (!words.skip("[")) {
      return null;
    }
    Tree.Expression length = expressions.expression();
    words.expect("]");
    return length;
  }

  private List<Tree.Declaration> constants() {
    return declarations(Tree.Storage.CONSTANT, optionalType().orElse(null));
  }

  /** The length of an array may follow its type, as in the paper, or its name, as in C. */
  private List<Tree.Declaration> declarations(Tree.Storage storage, @Nullable Type type) {
    Tree.Expression length = length();
    return words.list(";", () -> declaration(storage, type, length));
  }

  private Tree.Declaration declaration(
      Tree.Storage storage, @Nullable Type type, Tree.@Nullable Expression lengthOfType) {
    Span name = words.name();
    Tree.Expression length = lengthOfType != null ? lengthOfType : length();
    List<Tree.Expression> values = List.of();
    if (words.skip("=")) {
      values =
          words.skip("{")
              ? words.list("}", expressions::expression)
              : List.of(expressions.expression());
    }
    return new Tree.Declaration(storage, type, name, length, values);
  }

  private Tree.Statement statement() {
    return words.nested(this::plainStatement);
  }

  private Tree.Statement plainStatement() {
    Span first = words.peek(0);
    if (words.skip("{")) {
      List<Tree.Statement> statements = new ArrayList<>();
      while (!words.next().equals("}") && !GLOBAL_STARTS.contains(words.next())) {
        statements.add(statement());
      }
      words.expect("}");
      return new Tree.Block(statements, true);
    }
    if (words.skip("if")) {
      words.expect("(");
      Tree.Expression test = expressions.expression();
      words.expect(")");
      return new Tree.If(test, statement(), words.skip("else") ? statement() : null);
    }
    if (words.skip("for")) {
      return loop(first);
    }
    if (first.text().matches("while|do|goto|switch")) {
      throw Diagnostic.error(Code.SYNTAX, first, "TML has no `" + first.text() + "`")
          .help(
              first.text().equals("switch")
                  ? "use if and else"
                  : "every handler must end, so use a loop with a fixed bound, as in for (int i ="
                      + " 0; i < 10 && more; i++)")
          .failure();
    }
    if (first.text().matches("return|break|continue")) {
      words.take();
      Tree.Expression value =
          first.text().equals("return") && !words.next().equals(";")
              ? expressions.expression()
              : null;
      words.expect(";");
      return new Tree.Jump(first, value);
    }
    return simpleStatement();
  }

  private Tree.Statement loop(Span first) {
    words.expect("(");
    Tree.Statement start = simpleStatement();
    if (words.next().equals(";")) {
      throw LoopBound.unbounded(words.from(first));
    }
    Tree.Expression test = expressions.expression();
    words.expect(";");
    Tree.Expression step = expressions.expression();
    words.expect(")");
    Span head = words.from(first);
    return new Tree.For(start, test, step, statement(), head);
  }

  private Tree.Statement simpleStatement() {
    if (words.skip("const")) {
      return new Tree.Block(List.copyOf(constants()), false);
    }
    if (words.next().equals("stored") || Type.named(words.next()).isPresent()) {
      return new Tree.Block(
          List.copyOf(
              declarations(
                  words.skip("stored") ? Tree.Storage.STORED : Tree.Storage.LOCAL, type())),
          false);
    }
    if (words.skip(";")) {
      return new Tree.Block(List.of(), false);
    }
    Span first = words.peek(0);
    Tree.Expression expression =
        TokenOperations.isOperation(first.text()) && Words.isName(words.peek(1))
            ? operation(words.take(), first)
            : expressions.expression();
    words.expect(";");
    return new Tree.Effect(expression);
  }

  /** Rewrites {@code bcast T(x)} as the paper's other form, {@code bcast(T, x)}. */
  private Tree.Expression operation(Span name, Span start) {
    List<Tree.Expression> arguments = new ArrayList<>(List.of(expressions.named()));
    if (words.skip("(")) {
      arguments.addAll(words.list(")", expressions::expression));
    }
    if (name.text().equals("schedule")) {
      arguments.add(
          1,
          words.skip("priority") ? expressions.expression() : new Tree.Literal(0, Type.INT, start));
    }
    return new Tree.Call(name, arguments, words.from(start));
  }
}
