package mate.tinyscript;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mate.assembly.Assembly;
import mate.assembly.Assembly.Label;
import mate.diagnostic.Span;
import mate.vm.Instruction;
import mate.vm.Vm;
import org.jspecify.annotations.Nullable;

/** Selects instructions for expressions on the accumulator machine. Each leaves its value in A. */
final class Accumulator {
  private static final Map<Operator, String> ARITHMETIC =
      Map.of(
          Operator.ADD,
          "add",
          Operator.SUBTRACT,
          "sub",
          Operator.MULTIPLY,
          "mul",
          Operator.DIVIDE,
          "div",
          Operator.REMAINDER,
          "mod",
          Operator.BIT_AND,
          "land",
          Operator.BIT_OR,
          "lor",
          Operator.BIT_XOR,
          "lxor");

  /** What fits the three bits of an opcode, and the five beside a buffer's number. */
  private static final int EMBEDDED = 8;

  private static final int PACKED = 32;

  private final Vm vm;
  private final Assembly out;
  private final TypeInference types;
  private final int firstShared;

  /** The variable whose value and type A holds at this point, so that it need not be loaded. */
  private @Nullable Variable held;

  Accumulator(Vm vm, Assembly out, TypeInference types) {
    this.vm = vm;
    this.out = out;
    this.types = types;
    this.firstShared = vm.slots("private");
  }

  static boolean isByte(int number) {
    return number >= 0 && number <= 0xFF;
  }

  static boolean isPacked(Expr index) {
    return index instanceof Expr.Literal literal
        && literal.value() >= 0
        && literal.value() < PACKED;
  }

  /** The number by which an operand names the variable. */
  int operand(Variable variable) {
    return variable.isPrivate() ? variable.slot() : firstShared + variable.slot();
  }

  /** Emits an instruction that may change A. */
  void emit(String primitive, Span span, int... numbers) {
    out.emit(primitive, span, numbers);
    held = null;
  }

  void place(Label label) {
    out.place(label);
    held = null;
  }

  void forget() {
    held = null;
  }

  void nowHolds(Variable variable) {
    held = variable;
  }

  void store(Variable variable, boolean staysInteger, Span span) {
    if (variable.isPrivate() && staysInteger) {
      emit("set3", span, variable.slot());
    } else if (!variable.isPrivate() && variable.slot() < EMBEDDED) {
      emit("setshared3", span, variable.slot());
    } else {
      emit("2store8", span, operand(variable));
    }
    held = variable;
  }

  void value(Expr expression) {
    Span span = expression.span();
    if (expression instanceof Expr.Literal literal) {
      int number = literal.value();
      emit(
          !isByte(number) ? "3word16" : number < EMBEDDED ? "const3" : "2byte8",
          span,
          number & 0xFFFF);
    } else if (expression instanceof Expr.Read read) {
      load(read);
    } else if (expression instanceof Expr.Entry entry) {
      entry(entry);
    } else if (expression instanceof Expr.Tail tail) {
      emit("2btail8", span, tail.buffer().slot());
    } else if (expression instanceof Expr.Call call) {
      if (!intrinsic(call)) {
        call(call);
        emit("pop", span);
      }
    } else if (expression instanceof Expr.Unary unary) {
      value(unary.operand());
      emit(
          unary.operator() == Operator.NOT
              ? "not"
              : unary.operator() == Operator.NEGATE ? "neg" : "lnot",
          span);
    } else if (expression instanceof Expr.Binary binary) {
      binary(arranged(binary));
    }
  }

  /** Leaves the value, or a whole buffer, on the operand stack instead. */
  void push(Expr expression) {
    if (expression instanceof Expr.Read read && read.variable().isBuffer()) {
      out.emit("bpush3", read.span(), read.variable().slot());
    } else if (expression instanceof Expr.Call call && !hasIntrinsic(call)) {
      call(call);
    } else {
      value(expression);
      out.emit("push", expression.span());
    }
  }

  void call(Expr.Call call) {
    call.parts().forEach(this::push);
    out.call(call.function(), call.span());
    held = null;
  }

  private boolean hasIntrinsic(Expr.Call call) {
    Optional<Instruction> primitive =
        vm.primitive(call.function().intrinsic()).filter(each -> each.component() == null);
    return primitive.isPresent()
        && (primitive.get().operands().isEmpty()
            || (call.parts().get(0) instanceof Expr.Read read && read.variable().isBuffer()));
  }

  /** Emits the primitive that stands in for the function, if there is one. */
  boolean intrinsic(Expr.Call call) {
    if (!hasIntrinsic(call)) {
      return false;
    }
    if (call.parts().size() == 1
        && call.parts().get(0) instanceof Expr.Read read
        && read.variable().isBuffer()) {
      emit(call.function().intrinsic(), call.span(), read.variable().slot());
    } else {
      call.parts().forEach(this::value);
      emit(call.function().intrinsic(), call.span());
    }
    return true;
  }

  private void load(Expr.Read read) {
    Variable variable = read.variable();
    if (variable.equals(held)) {
      return;
    }
    if (isIntegerPrivate(read)) {
      emit("get3", read.span(), variable.slot());
    } else if (!variable.isPrivate() && variable.slot() < EMBEDDED) {
      emit("getshared3", read.span(), variable.slot());
    } else {
      emit("2load8", read.span(), operand(variable));
    }
    held = variable;
  }

  boolean isIntegerPrivate(Expr expression) {
    return expression instanceof Expr.Read read
        && read.variable().isPrivate()
        && types.typeOf(read).isInteger();
  }

  private void entry(Expr.Entry entry) {
    int buffer = entry.buffer().slot();
    if (entry.index() instanceof Expr.Literal literal && isPacked(literal)) {
      emit("2bgeti8", entry.span(), buffer, literal.value());
    } else if (entry.index() instanceof Expr.Read read) {
      emit("2bgetv8", entry.span(), buffer, operand(read.variable()));
    } else {
      value(entry.index());
      emit("2bget8", entry.span(), buffer);
    }
  }

  /**
   * Puts on the right the operand that an instruction can name. No expression changes a scalar, so
   * reading one later than written shows nowhere.
   */
  Expr.Binary arranged(Expr.Binary binary) {
    boolean better =
        rank(binary.left()) < rank(binary.right())
            || (binary.left() instanceof Expr.Read
                && binary.right() instanceof Expr.Read right
                && right.variable().equals(held));
    return binary
        .operator()
        .mirrored()
        .filter(mirrored -> better)
        .map(
            mirrored ->
                new Expr.Binary(
                    mirrored,
                    /* left= */ binary.right(),
                    /* right= */ binary.left(),
                    binary.sign(),
                    binary.span()))
        .orElse(binary);
  }

  private static int rank(Expr operand) {
    return operand instanceof Expr.Literal ? 0 : operand instanceof Expr.Read ? 1 : 2;
  }

  /** The left operand on the stack and the right in A. */
  void operands(Expr.Binary binary) {
    push(binary.left());
    value(binary.right());
  }

  private void binary(Expr.Binary binary) {
    String name = ARITHMETIC.get(binary.operator());
    if (name == null) {
      logic(binary);
    } else if (binary.right() instanceof Expr.Literal literal) {
      withNumber(name, binary, literal.value());
    } else if (binary.right() instanceof Expr.Read read) {
      value(binary.left());
      if (name.equals("add") && isIntegerPrivate(read) && types.typeOf(binary.left()).isInteger()) {
        emit("plus3", binary.sign(), read.variable().slot());
      } else {
        emit("2" + name + "v8", binary.sign(), operand(read.variable()));
      }
    } else {
      operands(binary);
      emit(name, binary.sign());
    }
  }

  private void withNumber(String name, Expr.Binary binary, int number) {
    Span sign = binary.sign();
    // Addition takes a variable with no value and subtraction does not, so they differ there.
    boolean interchangeable = !types.typeOf(binary.left()).mayBe(Types.UNSET);
    if (name.equals("sub") && !isByte(number) && !interchangeable) {
      operands(binary);
      emit(name, sign);
      return;
    }
    value(binary.left());
    if (isIdentity(binary.operator(), number) && types.typeOf(binary.left()).isInteger()) {
      return;
    }
    boolean powerOfTwo = number > 1 && Integer.bitCount(number) == 1;
    if (name.equals("div") && powerOfTwo) {
      emit("2divp8", sign, Integer.numberOfTrailingZeros(number));
    } else if (name.equals("mod") && powerOfTwo && isByte(number - 1)) {
      emit("2modp8", sign, number - 1);
    } else if (isByte(number)) {
      emit("2" + name + "i8", sign, number);
    } else if (name.equals("add") && isByte(-number) && interchangeable) {
      emit("2subi8", sign, -number);
    } else if (name.equals("sub")) {
      emit("3addw16", sign, -number & 0xFFFF);
    } else {
      emit("3" + name + "w16", sign, number & 0xFFFF);
    }
  }

  private static boolean isIdentity(Operator operator, int number) {
    return switch (operator) {
      case ADD, SUBTRACT, BIT_OR, BIT_XOR -> number == 0;
      case MULTIPLY, DIVIDE -> number == 1;
      case BIT_AND -> number == -1;
      default -> false;
    };
  }

  private void logic(Expr.Binary binary) {
    Operator operator = binary.operator();
    if (operator == Operator.POWER
        && binary.right() instanceof Expr.Literal exponent
        && exponent.value() == 2
        && binary.left() instanceof Expr.Read base) {
      value(base);
      emit("2mulv8", binary.sign(), operand(base.variable()));
      return;
    }
    push(
        operator == Operator.IMP
            ? new Expr.Unary(Operator.NOT, binary.left(), binary.sign())
            : binary.left());
    value(binary.right());
    List<String> steps =
        switch (operator) {
          case POWER -> List.of("pow");
          case AND -> List.of("both");
          case OR, IMP -> List.of("either");
          case EQV -> List.of("eqv");
          case XOR -> List.of("eqv", "not");
          case EQUAL -> List.of("eq");
          case UNEQUAL -> List.of("eq", "not");
          case LESS -> List.of("lt");
          case AT_LEAST -> List.of("lt", "not");
          case GREATER -> List.of("gt");
          default -> List.of("gt", "not");
        };
    steps.forEach(step -> emit(step, binary.sign()));
  }
}
