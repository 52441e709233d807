package mate.tinyscript;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import mate.assembly.Assembly;
import mate.assembly.Assembly.Label;
import mate.diagnostic.Span;
import mate.vm.Vm;

/** Selects instructions for statements and conditions on the accumulator machine. */
final class AccumulatorGenerator {
  private static final Map<Operator, String> CONDITIONS =
      Map.of(
          Operator.EQUAL,
          "jeq",
          Operator.UNEQUAL,
          "jne",
          Operator.LESS,
          "jlt",
          Operator.AT_LEAST,
          "jge",
          Operator.GREATER,
          "jgt",
          Operator.AT_MOST,
          "jle");

  private final Assembly out;
  private final TypeInference types;
  private final Accumulator accumulator;

  AccumulatorGenerator(Vm vm, Assembly out, TypeInference types) {
    this.out = out;
    this.types = types;
    this.accumulator = new Accumulator(vm, out, types);
  }

  void block(List<Stmt> statements) {
    statements.forEach(this::statement);
  }

  private void statement(Stmt statement) {
    if (statement instanceof Stmt.Assign assign) {
      assign(assign);
    } else if (statement instanceof Stmt.Append append) {
      accumulator.value(append.value());
      out.emit("2bappend8", append.span(), append.buffer().slot());
    } else if (statement instanceof Stmt.Store store) {
      store(store);
    } else if (statement instanceof Stmt.Invoke invoke && !accumulator.intrinsic(invoke.call())) {
      accumulator.call(invoke.call());
      if (invoke.call().function().hasResult()) {
        out.emit("drop", invoke.call().span());
      }
    } else if (statement instanceof Stmt.If choice) {
      choice(choice);
    } else if (statement instanceof Stmt.Loop loop) {
      loop(loop);
    }
  }

  private void assign(Stmt.Assign assign) {
    Variable target = assign.target();
    if (target.isBuffer()) {
      accumulator.push(assign.value());
      out.emit("2bcopy8", assign.span(), target.slot());
      return;
    }
    OptionalInt step = stepOf(assign);
    if (step.isPresent()) {
      if (step.getAsInt() == 1) {
        accumulator.emit("2inc8", assign.span(), accumulator.operand(target));
      } else {
        accumulator.emit("3addto16", assign.span(), accumulator.operand(target), step.getAsInt());
      }
      accumulator.nowHolds(target);
      return;
    }
    accumulator.value(assign.value());
    accumulator.store(
        target,
        types.overwrittenBy(assign).isInteger() && types.typeOf(assign.value()).isInteger(),
        assign.span());
  }

  /** The small number that the assignment adds to its own target, if that is all it does. */
  private OptionalInt stepOf(Stmt.Assign assign) {
    if (assign.value() instanceof Expr.Binary written
        && accumulator.arranged(written).left() instanceof Expr.Read read
        && accumulator.arranged(written).right() instanceof Expr.Literal amount
        && read.variable().equals(assign.target())) {
      boolean adds = written.operator() == Operator.ADD;
      boolean subtracts =
          written.operator() == Operator.SUBTRACT && !types.typeOf(read).mayBe(Types.UNSET);
      int step = adds ? amount.value() : -amount.value();
      if ((adds || subtracts) && step == (byte) step) {
        return OptionalInt.of(step);
      }
    }
    return OptionalInt.empty();
  }

  private void store(Stmt.Store store) {
    int buffer = store.buffer().slot();
    if (store.index() instanceof Expr.Literal literal && Accumulator.isPacked(literal)) {
      accumulator.value(store.value());
      out.emit("2bputi8", store.span(), buffer, literal.value());
    } else if (store.index() instanceof Expr.Read read) {
      accumulator.value(store.value());
      out.emit("2bputv8", store.span(), buffer, accumulator.operand(read.variable()));
    } else {
      accumulator.push(store.value());
      accumulator.value(store.index());
      accumulator.emit("2bput8", store.span(), buffer);
    }
  }

  private void choice(Stmt.If choice) {
    Label otherwise = new Label();
    Label end = new Label();
    branch(choice.condition(), false, otherwise);
    block(choice.then());
    if (!choice.otherwise().isEmpty()) {
      out.jump("2jump8", choice.condition().span(), end);
    }
    accumulator.place(otherwise);
    block(choice.otherwise());
    accumulator.place(end);
  }

  private void loop(Stmt.Loop loop) {
    Label top = new Label();
    assign(loop.start());
    accumulator.place(top);
    block(loop.body());
    if (loop.step() != null && stepAndBranch(loop.step(), loop.condition(), top)) {
      accumulator.nowHolds(loop.step().target());
      return;
    }
    if (loop.step() != null) {
      assign(loop.step());
    }
    branch(loop.condition(), true, top);
  }

  /** One instruction for the end of a loop that counts up by one to a number or a variable. */
  private boolean stepAndBranch(Stmt.Assign step, Expr condition, Label top) {
    Optional<Expr.Binary> test = comparison(condition, true);
    Variable counter = step.target();
    if (!stepOf(step).equals(OptionalInt.of(1))
        || test.isEmpty()
        || test.get().operator() != Operator.LESS
        || !(test.get().left() instanceof Expr.Read read && read.variable().equals(counter))) {
      return false;
    }
    if (test.get().right() instanceof Expr.Read bound) {
      out.jump(
          "4nextv24",
          step.span(),
          top,
          accumulator.operand(counter),
          accumulator.operand(bound.variable()));
    } else if (!(test.get().right() instanceof Expr.Literal bound)) {
      return false;
    } else if (counter.isPrivate() && types.overwrittenBy(step).isInteger()) {
      out.jump(
          Accumulator.isByte(bound.value()) ? "3next19" : "5nextp32",
          step.span(),
          top,
          counter.slot(),
          bound.value() & 0xFFFF);
    } else {
      out.jump("5nextw32", step.span(), top, accumulator.operand(counter), bound.value() & 0xFFFF);
    }
    return true;
  }

  /**
   * The comparison that holds when the condition's truth is the one given, in its cheapest form.
   */
  private Optional<Expr.Binary> comparison(Expr condition, boolean truth) {
    if (condition instanceof Expr.Unary unary && unary.operator() == Operator.NOT) {
      return comparison(unary.operand(), !truth);
    }
    if (!(condition instanceof Expr.Binary written) || !written.operator().isComparison()) {
      return Optional.empty();
    }
    boolean variables = written.left() instanceof Expr.Read && written.right() instanceof Expr.Read;
    Expr.Binary binary = variables ? written : accumulator.arranged(written);
    Operator operator = truth ? binary.operator() : binary.operator().negated();
    Expr right = binary.right();
    if (right instanceof Expr.Literal bound
        && bound.value() < Short.MAX_VALUE
        && (operator == Operator.GREATER || operator == Operator.AT_MOST)) {
      operator = operator == Operator.GREATER ? Operator.AT_LEAST : Operator.LESS;
      right = new Expr.Literal(bound.value() + 1, bound.span());
    }
    return Optional.of(
        new Expr.Binary(operator, binary.left(), right, binary.sign(), binary.span()));
  }

  /** Jumps if the condition's truth is the one given. */
  private void branch(Expr condition, boolean truth, Label target) {
    Optional<Expr.Binary> comparison = comparison(condition, truth);
    if (comparison.isPresent()) {
      compare(comparison.get(), target);
    } else if (condition instanceof Expr.Unary unary && unary.operator() == Operator.NOT) {
      branch(unary.operand(), !truth, target);
    } else if (condition instanceof Expr.Literal literal) {
      if ((literal.value() != 0) == truth) {
        out.jump("2jump8", condition.span(), target);
      }
    } else if (condition instanceof Expr.Binary binary
        && isConnective(binary.operator())
        && isHarmless(binary.right())) {
      shortCircuit(binary, truth, target);
    } else {
      accumulator.value(condition);
      out.jump(truth ? "2jnz8" : "2jz8", condition.span(), target);
    }
  }

  private static boolean isConnective(Operator operator) {
    return operator == Operator.AND || operator == Operator.OR || operator == Operator.IMP;
  }

  /** Both operands are evaluated by definition, so only one that can do nothing may be skipped. */
  private boolean isHarmless(Expr expression) {
    boolean mayDivideByZero =
        expression instanceof Expr.Binary binary
            && binary.operator().divides()
            && !(binary.right() instanceof Expr.Literal);
    return !mayDivideByZero
        && !(expression instanceof Expr.Call)
        && types.typeOf(expression).isInteger()
        && !(expression instanceof Expr.Entry || expression instanceof Expr.Tail)
        && expression.parts().stream().allMatch(this::isHarmless);
  }

  private void shortCircuit(Expr.Binary binary, boolean truth, Label target) {
    boolean decidingLeft = binary.operator() == Operator.OR;
    boolean decidedAs = binary.operator() != Operator.AND;
    Label skip = new Label();
    branch(binary.left(), decidingLeft, decidedAs == truth ? target : skip);
    branch(binary.right(), truth, target);
    accumulator.place(skip);
  }

  private void compare(Expr.Binary comparison, Label target) {
    Operator operator = comparison.operator();
    String name = CONDITIONS.get(operator);
    Span sign = comparison.sign();
    if (comparison.right() instanceof Expr.Read read) {
      accumulator.value(comparison.left());
      out.jump("3" + name + "v16", sign, target, accumulator.operand(read.variable()));
    } else if (comparison.right() instanceof Expr.Literal literal
        && operator != Operator.GREATER
        && operator != Operator.AT_MOST) {
      accumulator.value(comparison.left());
      if (literal.value() == 0 && (operator == Operator.EQUAL || operator == Operator.UNEQUAL)) {
        out.jump(operator == Operator.EQUAL ? "2jz8" : "2jnz8", sign, target);
      } else {
        out.jump(
            Accumulator.isByte(literal.value()) ? "3" + name + "i16" : "4" + name + "w24",
            sign,
            target,
            literal.value() & 0xFFFF);
      }
    } else {
      accumulator.operands(comparison);
      out.jump("2" + name + "8", sign, target);
      accumulator.forget();
    }
  }
}
