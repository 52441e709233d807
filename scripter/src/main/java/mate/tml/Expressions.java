package mate.tml;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** Compiles expressions. */
final class Expressions {
  private static final Map<String, String> ARITHMETIC =
      Map.of(
          "+",
          "add",
          "-",
          "subtract",
          "*",
          "multiply",
          "/",
          "divide",
          "%",
          "remainder",
          "&",
          "bitand",
          "|",
          "bitor",
          "^",
          "bitxor",
          "<<",
          "left",
          ">>",
          "right");
  private static final Map<String, String> COMPARISONS =
      Map.of(
          "<", "less", ">", "greater", "<=", "atmost", ">=", "atleast", "==", "equal", "!=",
          "unequal");

  /** A variable or element. Where the index is computed, a local holds the address. */
  private record Place(
      Symbols.Variable variable, int element, Symbols.@Nullable Variable address) {}

  private final Handler handler;
  private final Emitter code;
  private final TokenOperations operations;

  Expressions(Handler handler) {
    this.handler = handler;
    this.code = handler.code;
    this.operations = new TokenOperations(handler, this);
  }

  static Failure mismatch(Span span, Type found, String wanted) {
    return Diagnostic.error(
            Code.TYPE, span, "this gives " + found.described + ", where " + wanted + " is needed")
        .help(
            found == Type.VOID
                ? "a token gives a value only if it is declared so, as in token int Name()"
                : "names of tokens can be kept, compared and sent, but are not numbers")
        .failure();
  }

  void push(Tree.Expression expression, Type wanted) {
    Optional<Symbols.Constant> known = Folding.of(expression, handler.symbols);
    if (known.isPresent() && (wanted != Type.NAME || known.get().value() == 0)) {
      code.at(expression.span());
      Folding.checkOverflow(expression, handler.symbols, handler.unit.diagnostics);
      code.push(wanted.wrap(known.get().value()), wanted);
    } else {
      convert(push(expression), wanted, expression.span());
    }
  }

  private void convert(Type from, Type to, Span span) {
    if (from == Type.INT && to == Type.LONG) {
      code.add("widen", 0, 1);
    } else if (from == Type.LONG && to == Type.INT) {
      code.add("pop", 0, -1);
    } else if (from != to) {
      throw mismatch(span, from, to.described);
    }
  }

  /** A name counts as its token's number plus 256 times its subtoken. */
  void pushAsInt(Tree.Expression expression) {
    Type type = push(expression);
    if (type != Type.NAME) {
      convert(type, Type.INT, expression.span());
      return;
    }
    Symbols.Variable number = handler.local(Type.INT, 0);
    handler.access(true, number, 0);
    code.push(Byte.SIZE, Type.INT);
    code.add("left", 0, -1);
    handler.access(false, number, 0);
    code.add("add", 0, -1);
  }

  void discard(Tree.Expression expression) {
    IntStream.range(0, compile(expression, false).words).forEach(word -> code.add("pop", 0, -1));
  }

  Type push(Tree.Expression expression) {
    return compile(expression, true);
  }

  private Type compile(Tree.Expression expression, boolean wanted) {
    code.at(expression.span());
    Optional<Symbols.Constant> known = Folding.of(expression, handler.symbols);
    if (known.isPresent()) {
      Folding.checkOverflow(expression, handler.symbols, handler.unit.diagnostics);
      code.push(known.get().value(), known.get().type());
      return known.get().type();
    }
    if (expression instanceof Tree.Binary binary) {
      return binary.operator().matches("&&|\\|\\|")
          ? truth(binary)
          : binary(binary.operator(), push(binary.left()), binary.right(), binary.span());
    }
    if (expression instanceof Tree.Cast cast) {
      if (cast.type() == Type.INT) {
        pushAsInt(cast.value());
      } else {
        push(cast.value(), cast.type());
      }
      return cast.type();
    }
    if (expression instanceof Tree.Choice choice) {
      return choice(choice);
    }
    if (expression instanceof Tree.Assignment assignment) {
      return assign(assignment, wanted);
    }
    if (expression instanceof Tree.Call call) {
      return operations.call(call, wanted);
    }
    return expression instanceof Tree.Subcall subcall
        ? operations.subcall(subcall, wanted)
        : named(expression);
  }

  private Type named(Tree.Expression expression) {
    Tree.Indexed indexed = expression instanceof Tree.Indexed each ? each : null;
    Symbols.Symbol symbol =
        handler.symbols.require(indexed == null ? expression.span() : indexed.name());
    if (symbol instanceof Symbols.Token token) {
      pushAsInt(
          indexed == null ? new Tree.Literal(0, Type.INT, expression.span()) : indexed.index());
      code.push(token.number(), Type.INT);
      return Type.NAME;
    }
    if (indexed == null && symbol instanceof Symbols.Constant constant) {
      code.push(constant.value(), constant.type());
      return constant.type();
    }
    if (indexed == null && symbol instanceof Symbols.Given given) {
      boolean ofSelf = given.instruction().equals("self");
      code.add(given.instruction(), 0, ofSelf ? 2 : 1);
      convert(
          ofSelf && given.type() == Type.INT ? Type.LONG : given.type(),
          given.type(),
          expression.span());
      return given.type();
    }
    return access(false, place(expression, false));
  }

  /** Leaves a computed address on the stack, unless it is to be kept for several uses. */
  private Place place(Tree.Expression target, boolean kept) {
    Tree.Indexed indexed = target instanceof Tree.Indexed each ? each : null;
    if ((indexed == null && !(target instanceof Tree.Name))
        || !(handler.symbols.require(indexed == null ? target.span() : indexed.name())
            instanceof Symbols.Variable variable)) {
      throw Diagnostic.error(Code.TYPE, target.span(), "this is not a variable")
          .help("only variables can be assigned, and only arrays and tokens indexed")
          .failure();
    }
    if ((indexed != null) != (variable.length() != 0)) {
      throw Diagnostic.error(
              Code.TYPE,
              target.span(),
              indexed == null ? "this is a whole array" : "this is not an array")
          .help(indexed == null ? "choose an element, as in a[0]" : "leave out the index")
          .failure();
    }
    if (indexed == null) {
      return new Place(variable, 0, null);
    }
    Optional<Symbols.Constant> known = Folding.of(indexed.index(), handler.symbols);
    if (known.isPresent()) {
      if (known.get().value() < 0 || known.get().value() >= variable.length()) {
        throw Diagnostic.error(
                Code.RANGE,
                indexed.index().span(),
                "the array has no element " + known.get().value())
            .help("its indices go from 0 to " + (variable.length() - 1))
            .failure();
      }
      return new Place(variable, known.get().value(), null);
    }
    pushAddress(variable, indexed);
    Symbols.Variable address = kept ? handler.local(Type.INT, 0) : null;
    if (address != null) {
      handler.access(true, address, 0);
    }
    return new Place(variable, -1, address);
  }

  private void pushAddress(Symbols.Variable array, Tree.Indexed indexed) {
    pushCount(indexed.index());
    code.at(indexed.span());
    code.add("index", array.length(), 0);
    if (array.type().words == 2) {
      code.push(1, Type.INT);
      code.add("left", 0, -1);
    }
    if (array.address() != 0) {
      code.push(array.address(), Type.INT);
      code.add("add", 0, -1);
    }
  }

  /** An int32 that is too large must not pass for a small index or shift. */
  private void pushCount(Tree.Expression count) {
    Type type = push(count);
    if (type == Type.LONG) {
      code.add("saturate", 0, -1);
    } else {
      convert(type, Type.INT, count.span());
    }
  }

  private Type access(boolean isSet, Place place) {
    if (place.address() != null) {
      handler.access(false, place.address(), 0);
    }
    if (place.element() < 0) {
      handler.accessAt(isSet, place.variable());
    } else {
      handler.access(isSet, place.variable(), place.element());
    }
    return place.variable().type();
  }

  private Type assign(Tree.Assignment assignment, boolean wanted) {
    Place place = place(assignment.target(), true);
    Type type = place.variable().type();
    if (place.variable().readOnly() || handler.counters.contains(place.variable())) {
      throw Diagnostic.error(
              Code.TYPE,
              assignment.target().span(),
              place.variable().readOnly()
                  ? "this is a constant"
                  : "a loop's counter cannot be assigned inside the loop")
          .help("use another variable")
          .failure();
    }
    if (wanted && assignment.givesOld()) {
      access(false, place);
    }
    if (assignment.operator().isEmpty()) {
      push(assignment.value(), type);
    } else {
      convert(update(place, assignment), type, assignment.span());
    }
    access(true, place);
    return !wanted ? Type.VOID : assignment.givesOld() ? type : access(false, place);
  }

  /** Other handlers may run during a call, so the variable is read after it. */
  private Type update(Place place, Tree.Assignment assignment) {
    Tree.Expression value = assignment.value();
    if (value instanceof Tree.Literal || value instanceof Tree.Name) {
      return binary(assignment.operator(), access(false, place), value, assignment.span());
    }
    Type type = push(value);
    if (type == Type.VOID) {
      throw mismatch(value.span(), type, "a number");
    }
    Symbols.Variable held = handler.local(type, 0);
    handler.access(true, held, 0);
    Symbols outer = handler.symbols;
    handler.symbols = new Symbols(outer);
    handler.symbols.predefine(value.span().text(), held);
    Type result =
        binary(
            assignment.operator(),
            access(false, place),
            new Tree.Name(value.span()),
            assignment.span());
    handler.symbols = outer;
    return result;
  }

  /** The left operand is on the stack. */
  private Type binary(String operator, Type left, Tree.Expression right, Span span) {
    boolean equality = operator.equals("==") || operator.equals("!=");
    if (left == Type.VOID || (left == Type.NAME && !equality)) {
      throw mismatch(span, left, "a number");
    }
    if (operator.matches("[/%]")
        && Folding.of(right, handler.symbols).filter(known -> known.value() == 0).isPresent()) {
      throw Diagnostic.error(Code.RANGE, right.span(), "this divides by zero")
          .help("correct the divisor")
          .failure();
    }
    boolean shifts = operator.equals("<<") || operator.equals(">>");
    Type type = left;
    if (shifts) {
      pushCount(right);
    } else if (left != Type.INT) {
      push(right, left);
    } else {
      type = push(right);
      if (type == Type.LONG) {
        code.add("widenunder", 0, 1);
      } else {
        convert(type, Type.INT, right.span());
      }
    }
    code.at(span);
    boolean compares = COMPARISONS.containsKey(operator);
    code.add(
        requireNonNull((compares ? COMPARISONS : ARITHMETIC).get(operator)),
        type.wide(),
        shifts ? -1 : compares ? 1 - 2 * type.words : -type.words);
    return compares ? Type.INT : type;
  }

  /** Jumps if the test's truth is the given one. */
  void branch(Tree.Expression test, boolean truth, Emitter.Label target) {
    if (test instanceof Tree.Binary logic && logic.operator().matches("&&|\\|\\|")) {
      boolean stopsAt = logic.operator().equals("||");
      Emitter.Label past = new Emitter.Label();
      branch(logic.left(), stopsAt, stopsAt == truth ? target : past);
      branch(logic.right(), truth, target);
      code.place(past);
    } else if (test instanceof Tree.Binary not
        && not.operator().equals("==")
        && not.right() instanceof Tree.Literal zero
        && zero.value() == 0) {
      branch(not.left(), !truth, target);
    } else {
      Type type = push(test);
      if (type == Type.VOID) {
        throw mismatch(test.span(), type, "a number");
      }
      if (type.words == 2) {
        code.add("bitor", 0, -1);
      }
      code.jump(truth ? "when" : "unless", target);
    }
  }

  private Type truth(Tree.Binary logic) {
    return choice(
        new Tree.Choice(
            logic,
            new Tree.Literal(1, Type.INT, logic.span()),
            new Tree.Literal(0, Type.INT, logic.span()),
            logic.span()));
  }

  private Type choice(Tree.Choice choice) {
    Emitter.Label otherwise = new Emitter.Label();
    Emitter.Label join = new Emitter.Label();
    branch(choice.test(), false, otherwise);
    Emitter.Mark before = code.mark();
    Type first = push(choice.then());
    code.jump("jump", join);
    long firstCost = code.cost;
    code.depth = before.depth();
    code.cost = before.cost();
    code.place(otherwise);
    Type second = push(choice.otherwise());
    code.cost = Math.max(code.cost, firstCost);
    if (first != Type.INT || second != Type.LONG) {
      convert(second, first, choice.otherwise().span());
      code.place(join);
      return first;
    }
    // Only now is it known that the first branch must be widened.
    Emitter.Label end = new Emitter.Label();
    code.jump("jump", end);
    code.place(join);
    code.add("widen", 0, 0);
    code.place(end);
    return Type.LONG;
  }
}
