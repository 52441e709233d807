package mate.tml;

import java.util.List;
import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** A parsed program. A name is the span that spells it. */
record Tree(List<Declaration> globals, List<Token> tokens, List<Statement> startup) {
  /** Where a declared thing lives. */
  enum Storage {
    LOCAL,
    SHARED,
    STORED,
    CONSTANT
  }

  /** An expression. */
  sealed interface Expression {
    Span span();
  }

  /** A number. */
  record Literal(int value, Type type, Span span) implements Expression {}

  /** A variable, a constant or a token. */
  record Name(Span span) implements Expression {}

  /** An element of an array, or a subtoken. */
  record Indexed(Span name, Expression index, Span span) implements Expression {}

  /** Unary operators become these too: -x is 0 - x. */
  record Binary(String operator, Expression left, Expression right, Span span)
      implements Expression {}

  /** A cast. */
  record Cast(Type type, Expression value, Span span) implements Expression {}

  /** The operator ?:. */
  record Choice(Expression test, Expression then, Expression otherwise, Span span)
      implements Expression {}

  /** The operator is empty for =. An increment is += 1, and may give the old value. */
  record Assignment(
      Expression target, String operator, Expression value, boolean givesOld, Span span)
      implements Expression {}

  /** An operation on tokens, with the token as its first argument, or a function of the VM. */
  record Call(Span name, List<Expression> arguments, Span span) implements Expression {}

  /** A subcall. */
  record Subcall(Expression target, List<Expression> arguments, Span span) implements Expression {}

  /** A statement. */
  sealed interface Statement {}

  /** One name. A constant with no type takes that of its value. */
  record Declaration(
      Storage storage,
      @Nullable Type type,
      Span name,
      @Nullable Expression length,
      List<Expression> values)
      implements Statement {}

  /** An expression for its effect. */
  record Effect(Expression expression) implements Statement {}

  /** Statements in order. Several declarations in one make a block with no scope. */
  record Block(List<Statement> statements, boolean scoped) implements Statement {}

  /** An if. */
  record If(Expression test, Statement then, @Nullable Statement otherwise) implements Statement {}

  /** A for loop. */
  record For(Statement start, Expression test, Expression step, Statement body, Span span)
      implements Statement {}

  /** A return, break or continue, by its keyword. */
  record Jump(Span keyword, @Nullable Expression value) implements Statement {}

  /** A token's declaration, with the names that its body subcalls. */
  record Token(
      Type result,
      Span name,
      @Nullable Span index,
      List<Declaration> parameters,
      Statement body,
      List<String> callees) {}
}
