package mate.tml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** What names mean in one scope. */
final class Symbols {
  /** What a name stands for. */
  sealed interface Symbol {}

  /** A value that is known when compiling. */
  record Constant(int value, Type type) implements Symbol {}

  /** The length is 0 for a scalar. */
  record Variable(Tree.Storage space, Type type, int address, int length, boolean readOnly)
      implements Symbol {}

  /** A value that an instruction gives: MYID, self, or the subtoken's index. */
  record Given(String instruction, Type type) implements Symbol {}

  /**
   * A token. Its parameters have an entry for each element of an array. BaseReceive has no
   * declaration.
   */
  record Token(int number, Tree.@Nullable Token declaration, List<Type> parameters)
      implements Symbol {}

  private final @Nullable Symbols outer;
  private final Map<String, Symbol> names = new HashMap<>();

  Symbols(@Nullable Symbols outer) {
    this.outer = outer;
  }

  void predefine(String name, Symbol symbol) {
    names.put(name, symbol);
  }

  void define(Span name, Symbol symbol) {
    if (List.of("MYID", "self", "NULL", "BaseReceive").contains(name.text())
        || names.putIfAbsent(name.text(), symbol) != null) {
      throw Diagnostic.error(Code.NAME_CLASH, name, "the name `" + name.text() + "` is taken")
          .help("choose another")
          .failure();
    }
  }

  Optional<Symbol> find(String name) {
    Symbol symbol = names.get(name);
    return symbol != null || outer == null ? Optional.ofNullable(symbol) : outer.find(name);
  }

  Symbol require(Span name) {
    return find(name.text())
        .orElseThrow(
            () ->
                Diagnostic.error(Code.UNDECLARED, name, "`" + name.text() + "` is not declared")
                    .suggest(
                        name.text(),
                        visible().toList(),
                        "declare it as a variable, a constant or a token")
                    .failure());
  }

  /** The token that the expression names, with or without a subtoken. */
  Optional<Token> tokenIn(Tree.Expression expression) {
    Span name = expression instanceof Tree.Indexed indexed ? indexed.name() : expression.span();
    return expression instanceof Tree.Indexed || expression instanceof Tree.Name
        ? find(name.text()).filter(Token.class::isInstance).map(Token.class::cast)
        : Optional.empty();
  }

  private Stream<String> visible() {
    return Stream.concat(names.keySet().stream(), outer == null ? Stream.empty() : outer.visible());
  }
}
