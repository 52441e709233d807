package mate.tinyscheme;

import java.util.List;
import java.util.stream.Stream;
import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** A program after macros and derived forms are gone. Trees are told apart by identity. */
sealed interface Expr {
  /** The expressions directly within. */
  default List<Expr> parts() {
    return List.of();
  }

  /** Quoted or self-evaluating data. */
  record Literal(Datum datum) implements Expr {}

  /** A variable's value. */
  record Reference(Variable variable, Span span) implements Expr {}

  /** A set!, or the definition of a global. */
  record Assignment(Variable variable, Expr value, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(value);
    }
  }

  /** A choice. */
  record If(Expr test, Expr then, Expr otherwise) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(test, then, otherwise);
    }
  }

  /** An or, which stops at a true value, or an and, which stops at a false one. */
  record Logic(boolean stopsAt, Expr first, Expr second) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(first, second);
    }
  }

  /** A variadic procedure has one parameter, a vector of at least {@code least} arguments. */
  record Lambda(
      String name, List<Variable> parameters, boolean variadic, int least, Expr body, Span span)
      implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(body);
    }
  }

  /** A call of a procedure. */
  record Call(Expr callee, List<Expr> arguments, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return Stream.concat(arguments.stream(), Stream.of(callee)).toList();
    }
  }

  /** An instruction or a function of the VM, which replaces its arguments with one value. */
  record Operation(String family, int operand, List<Expr> arguments, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return arguments;
    }
  }

  /** One step of a block. With no variable, the value is dropped. */
  record Step(@Nullable Variable variable, Expr value) {}

  /** Steps in order, then the result. Every let, letrec, body and begin becomes this. */
  record Block(List<Step> steps, Expr result) implements Expr {
    @Override
    public List<Expr> parts() {
      return Stream.concat(steps.stream().map(Step::value), Stream.of(result)).toList();
    }
  }

  /** A named let or a do whose name is only called in tail position. */
  record Loop(Variable name, List<Variable> variables, List<Expr> starts, Expr body)
      implements Expr {
    @Override
    public List<Expr> parts() {
      return Stream.concat(starts.stream(), Stream.of(body)).toList();
    }
  }

  static Expr integer(int value, Span span) {
    return new Literal(new Datum.Int(value, span));
  }

  static Expr nil(Span span) {
    return new Literal(new Datum.Group(List.of(), null, span));
  }

  static Expr operation(String family, Span span, Expr... arguments) {
    return new Operation(family, 0, List.of(arguments), span);
  }

  static Expr let(Variable variable, Expr value, Expr body) {
    return new Block(List.of(new Step(variable, value)), body);
  }

  static Expr sequence(List<Expr> all) {
    Expr last = all.get(all.size() - 1);
    return all.size() == 1
        ? last
        : new Block(
            all.subList(0, all.size() - 1).stream().map(each -> new Step(null, each)).toList(),
            last);
  }
}
