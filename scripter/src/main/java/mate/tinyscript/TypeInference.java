package mate.tinyscript;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.vm.Option;
import mate.vm.Vm;
import mate.vm.VmFunction;
import org.jspecify.annotations.Nullable;

/**
 * Works out the types that each expression may have, following the flow of control. That shows
 * where integer instructions are safe, and what is certain to fail. A handler holds the lock of
 * every shared variable that it names, so no other changes one under it.
 */
final class TypeInference {
  private final int bufferLength;
  private final IdentityHashMap<Expr, Types> found = new IdentityHashMap<>();
  private final IdentityHashMap<Stmt, Types> overwritten = new IdentityHashMap<>();
  private final IdentityHashMap<Stmt, Map<Variable, Types>> loopHeads = new IdentityHashMap<>();

  /** A private keeps its value between runs, so it starts as anything that is ever stored in it. */
  private final Map<Variable, Types> everStored = new HashMap<>();

  private Map<Variable, Types> state = new HashMap<>();
  private @Nullable Diagnostics diagnostics;

  private TypeInference(int bufferLength) {
    this.bufferLength = bufferLength;
  }

  static TypeInference of(List<Stmt> script, Vm vm, Diagnostics diagnostics) {
    TypeInference inference = new TypeInference(vm.option(Option.BUF_LEN));
    Map<Variable, Types> before;
    do {
      before = Map.copyOf(inference.everStored);
      inference.pass(script);
    } while (!before.equals(inference.everStored));
    // Only now are the types at their widest, so only now is a failure certain.
    inference.diagnostics = diagnostics;
    inference.pass(script);
    return inference;
  }

  Types typeOf(Expr expression) {
    return expression instanceof Expr.Literal
        ? Types.INTEGER
        : found.getOrDefault(expression, Types.ANY);
  }

  /** What the target held just before the assignment. */
  Types overwrittenBy(Stmt.Assign assignment) {
    return overwritten.getOrDefault(assignment, Types.ANY);
  }

  private void pass(List<Stmt> script) {
    state = new HashMap<>(everStored);
    script.forEach(this::statement);
  }

  private static Types initial(Variable variable) {
    return variable.isBuffer() ? Types.BUFFER : variable.isPrivate() ? Types.INTEGER : Types.SCALAR;
  }

  private static Map<Variable, Types> join(Map<Variable, Types> one, Map<Variable, Types> other) {
    Map<Variable, Types> joined = new HashMap<>();
    Stream.concat(one.keySet().stream(), other.keySet().stream())
        .forEach(
            each ->
                joined.put(
                    each,
                    one.getOrDefault(each, initial(each))
                        .or(other.getOrDefault(each, initial(each)))));
    joined.entrySet().removeIf(entry -> entry.getValue().equals(initial(entry.getKey())));
    return joined;
  }

  private void statement(Stmt statement) {
    if (statement instanceof Stmt.Assign assign) {
      assign(assign);
    } else if (statement instanceof Stmt.Append append) {
      require(append.value(), Types.VALUE, "a buffer's entry");
    } else if (statement instanceof Stmt.Store store) {
      require(store.value(), Types.VALUE, "a buffer's entry");
      index(store.index());
    } else if (statement instanceof Stmt.Invoke invoke) {
      visit(invoke.call());
    } else if (statement instanceof Stmt.If choice) {
      require(choice.condition(), Types.INTEGER, "a condition");
      Map<Variable, Types> before = new HashMap<>(state);
      choice.then().forEach(this::statement);
      Map<Variable, Types> afterThen = state;
      state = before;
      choice.otherwise().forEach(this::statement);
      state = join(afterThen, state);
    } else if (statement instanceof Stmt.Loop loop) {
      loop(loop);
    }
  }

  private void assign(Stmt.Assign assign) {
    Variable target = assign.target();
    if (target.isBuffer()) {
      visit(assign.value());
      return;
    }
    Types stored = require(assign.value(), Types.VALUE, "`" + target.name() + "`");
    overwritten.put(assign, state.getOrDefault(target, initial(target)));
    state.put(target, stored);
    if (target.isPrivate()) {
      everStored.merge(target, stored.or(Types.INTEGER), Types::or);
    }
  }

  /**
   * The state at a loop's head only widens and is kept, so nested loops do not multiply the work.
   */
  private void loop(Stmt.Loop loop) {
    assign(loop.start());
    Map<Variable, Types> head = join(state, loopHeads.getOrDefault(loop, state));
    do {
      loopHeads.put(loop, head);
      state = new HashMap<>(head);
      loop.body().forEach(this::statement);
      if (loop.step() != null) {
        assign(loop.step());
      }
      require(loop.condition(), Types.INTEGER, "a condition");
      head = join(head, state);
    } while (diagnostics == null && !head.equals(loopHeads.get(loop)));
  }

  private void index(Expr index) {
    require(index, Types.INTEGER, "an index");
    if (index instanceof Expr.Literal literal
        && (literal.value() < 0 || literal.value() >= bufferLength)) {
      report(
          Diagnostic.error(Code.RANGE, index.span(), "a buffer has no entry " + literal.value())
              .help(
                  "the indices go from 0 to "
                      + (bufferLength - 1)
                      + "; the VM's BUF_LEN sets how many"));
    }
  }

  /** Gives the types that get past the check. */
  private Types require(Expr expression, Types allowed, String user) {
    Types types = visit(expression);
    if (types.mayBe(allowed)) {
      return types.and(allowed);
    }
    String wanted = allowed.equals(Types.SCALAR) ? Types.VALUE.describe() : allowed.describe();
    report(
        Diagnostic.error(
                Code.TYPE,
                expression.span(),
                user + " needs " + wanted + ", and this is " + types.describe())
            .help(
                allowed.equals(Types.BUFFER)
                    ? "put the value in a buffer first, with `b[] = VALUE;`"
                    : types.equals(Types.BUFFER)
                        ? "take one entry, as in `b[0]`"
                        : "convert it with `int(...)`"));
    return allowed;
  }

  private Types visit(Expr expression) {
    Types types = Types.INTEGER;
    if (expression instanceof Expr.Read read) {
      types = state.getOrDefault(read.variable(), initial(read.variable()));
    } else if (expression instanceof Expr.Entry entry) {
      index(entry.index());
      types = Types.VALUE;
    } else if (expression instanceof Expr.Tail) {
      types = Types.VALUE;
    } else if (expression instanceof Expr.Call call) {
      types = call(call);
    } else if (expression instanceof Expr.Unary unary) {
      require(unary.operand(), Types.INTEGER, "`" + unary.operator().symbol() + "`");
    } else if (expression instanceof Expr.Binary binary) {
      types = binary(binary);
    } else if (expression instanceof Expr.Invalid) {
      types = Types.ANY;
    }
    found.put(expression, types);
    return types;
  }

  private Types call(Expr.Call call) {
    VmFunction function = call.function();
    for (int i = 0; i < call.parts().size(); i++) {
      Types allowed =
          switch (function.takes().get(i)) {
            case "integer" -> Types.INTEGER;
            case "value" -> Types.VALUE;
            case "buffer" -> Types.BUFFER;
            default -> Types.ANY;
          };
      require(call.parts().get(i), allowed, "`" + function.name() + "`");
    }
    return function.resultType().map(Types::of).orElse(Types.ANY);
  }

  private Types binary(Expr.Binary binary) {
    String user = "`" + binary.operator().symbol() + "`";
    if (!binary.operator().isComparison() && binary.operator() != Operator.ADD) {
      require(binary.left(), Types.INTEGER, user);
      require(binary.right(), Types.INTEGER, user);
      return Types.INTEGER;
    }
    Types left = require(binary.left(), Types.SCALAR, user);
    Types right = require(binary.right(), Types.SCALAR, user);
    if (binary.operator().isComparison()) {
      if (!left.mayBe(right)) {
        report(
            Diagnostic.error(
                    Code.TYPE,
                    binary.span(),
                    "this compares " + left.describe() + " with " + right.describe())
                .help("convert each reading with `int(...)`"));
      }
      return Types.INTEGER;
    }
    // A shared variable with no value yet adds nothing, whatever it is added to.
    Types sum =
        left.and(right)
            .and(Types.INTEGER)
            .or(left.mayBe(Types.UNSET) ? right.and(Types.VALUE) : Types.NOTHING)
            .or(right.mayBe(Types.UNSET) ? left.and(Types.VALUE) : Types.NOTHING);
    if (sum.equals(Types.NOTHING)) {
      Expr reading = left.mayBe(Types.INTEGER) ? binary.right() : binary.left();
      report(
          Diagnostic.error(
                  Code.TYPE,
                  reading.span(),
                  "`+` needs an integer, and this is " + typeOf(reading).describe())
              .help("convert it with `int(...)`"));
      return Types.INTEGER;
    }
    return sum;
  }

  private void report(Diagnostic diagnostic) {
    if (diagnostics != null) {
      diagnostics.add(diagnostic);
    }
  }
}
