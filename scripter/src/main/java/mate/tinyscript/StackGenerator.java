package mate.tinyscript;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mate.assembly.Assembly;
import mate.assembly.Assembly.Label;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Span;
import mate.vm.Instruction;
import mate.vm.Vm;
import mate.vm.VmFunction;

/**
 * Generates code for the classic stack machine, from the primitives that the VM lists. It works
 * round that machine's quirks: a branch wants a positive number, {@code exp} and {@code imp} take
 * their operands reversed, and {@code btail}, like an original mote's {@code bsize}, leaves the
 * buffer under its result.
 */
final class StackGenerator {
  private final Vm vm;
  private final Assembly out;
  private int nextSpare;

  /** How many buffers lie under this statement's operands, to be dropped at its end. */
  private int leftovers;

  /** Whether the stack holds nothing that a leftover would bury. */
  private boolean mayLeave;

  StackGenerator(Vm vm, Assembly out, int privatesInUse) {
    this.vm = vm;
    this.out = out;
    this.nextSpare = privatesInUse;
  }

  void block(List<Stmt> statements) {
    statements.forEach(this::statement);
  }

  private void statement(Stmt statement) {
    if (statement instanceof Stmt.If choice) {
      choice(choice);
    } else if (statement instanceof Stmt.Loop loop) {
      loop(loop);
    } else {
      mayLeave = true;
      Span span = simple(statement);
      for (; leftovers > 0; leftovers--) {
        out.emit("pop", span);
      }
      mayLeave = false;
    }
  }

  private Span simple(Stmt statement) {
    if (statement instanceof Stmt.Assign assign) {
      // Copying a buffer onto itself empties it on an original mote.
      if (!(assign.target().isBuffer()
          && assign.value() instanceof Expr.Read read
          && read.variable().equals(assign.target()))) {
        value(assign.value());
        store(assign.target(), assign.span());
      }
      return assign.span();
    }
    if (statement instanceof Stmt.Append append) {
      value(append.value());
      load(append.buffer(), append.span());
      emit(append.span(), "add", "pop");
      return append.span();
    }
    if (statement instanceof Stmt.Store store) {
      value(store.value());
      load(store.buffer(), store.span());
      value(store.index());
      emit(store.span(), "bwrite");
      return store.span();
    }
    Expr.Call call = ((Stmt.Invoke) statement).call();
    value(call);
    leftovers += call.function().hasResult() ? 1 : 0;
    return call.span();
  }

  private void choice(Stmt.If choice) {
    Span span = choice.condition().span();
    Label otherwise = new Label();
    Label end = new Label();
    value(choice.condition());
    emit(span, "not");
    out.jump("2jumps10", span, otherwise);
    block(choice.then());
    if (!choice.otherwise().isEmpty()) {
      number(1, span);
      out.jump("2jumps10", span, end);
    }
    out.place(otherwise);
    block(choice.otherwise());
    out.place(end);
  }

  private void loop(Stmt.Loop loop) {
    Label top = new Label();
    Expr condition = loop.condition();
    statement(loop.start());
    out.place(top);
    block(loop.body());
    if (loop.counted()
        && loop.step() != null
        && has("copy")
        && condition instanceof Expr.Binary test) {
      value(loop.step().value());
      emit(loop.step().span(), "copy");
      store(loop.step().target(), loop.step().span());
      value(test.right());
      operator(test.operator(), test.sign());
    } else {
      if (loop.step() != null) {
        statement(loop.step());
      }
      value(condition);
      if (!isTruth(condition)) {
        emit(condition.span(), "not", "not");
      }
    }
    out.jump("2jumps10", condition.span(), top);
  }

  private static boolean isTruth(Expr expression) {
    return (expression instanceof Expr.Binary binary && binary.operator().givesTruth())
        || (expression instanceof Expr.Unary unary && unary.operator().givesTruth())
        || (expression instanceof Expr.Literal literal && literal.value() >= 0);
  }

  private void value(Expr expression) {
    Span span = expression.span();
    boolean atBottom = mayLeave;
    if (expression instanceof Expr.Literal literal) {
      number(literal.value(), span);
    } else if (expression instanceof Expr.Read read) {
      load(read.variable(), span);
    } else if (expression instanceof Expr.Entry entry) {
      load(entry.buffer(), span);
      value(entry.index());
      emit(span, "bread");
    } else if (expression instanceof Expr.Tail tail) {
      tail(tail, atBottom);
    } else if (expression instanceof Expr.Call call) {
      call.parts().forEach(this::value);
      out.call(call.function(), span);
      if (vm.original() && call.function().instruction().name().equals("bsize")) {
        dropBufferBeneath(span, atBottom);
      }
    } else if (expression instanceof Expr.Unary unary) {
      value(unary.operand());
      operator(unary.operator(), span);
    } else if (expression instanceof Expr.Binary binary) {
      binary(binary);
    }
    mayLeave = false;
  }

  private void tail(Expr.Tail tail, boolean atBottom) {
    Span span = tail.span();
    load(tail.buffer(), span);
    Optional<VmFunction> size = vm.function("bsize");
    if (vm.original() && size.isPresent()) {
      // An original mote's btail makes every entry an integer, so the entry is read first.
      out.call(size.get(), span);
      number(1, span);
      emit(span, "sub", "bread");
      load(tail.buffer(), span);
      emit(span, "btail", "pop", "pop");
    } else {
      emit(span, "btail");
      dropBufferBeneath(span, atBottom);
    }
  }

  private void dropBufferBeneath(Span span, boolean atBottom) {
    if (atBottom) {
      leftovers++;
    } else if (has("swap")) {
      emit(span, "swap", "pop");
    } else {
      Variable spare = spare(span);
      store(spare, span);
      emit(span, "pop");
      load(spare, span);
    }
  }

  private Variable spare(Span span) {
    if (nextSpare >= vm.slots("private")) {
      throw Diagnostic.error(
              Code.TOO_MANY_VARIABLES,
              span,
              "on this VM, this needs a private variable to itself, and none is free")
          .help("assign it to a variable in a statement of its own, or declare fewer privates")
          .failure();
    }
    return new Variable(Variable.Kind.PRIVATE, nextSpare, "");
  }

  private void binary(Expr.Binary binary) {
    Expr left = binary.left();
    Expr right = binary.right();
    if (binary.operator() != Operator.POWER) {
      value(left);
      if (binary.operator() == Operator.IMP) {
        emit(binary.sign(), "not");
      }
      value(right);
    } else if (isPlain(left) || isPlain(right) || !binary.hasEffect()) {
      value(right);
      value(left);
    } else {
      Variable base = spare(binary.span());
      value(left);
      store(base, binary.sign());
      nextSpare++;
      value(right);
      nextSpare--;
      load(base, binary.sign());
    }
    operator(binary.operator(), binary.sign());
  }

  private static boolean isPlain(Expr expression) {
    return expression instanceof Expr.Literal || expression instanceof Expr.Read;
  }

  private void operator(Operator operator, Span span) {
    String primitives =
        switch (operator) {
          case EQV -> "eqv";
          case IMP, OR -> "or";
          case XOR -> "eqv not";
          case AND -> "and";
          case NOT -> "not";
          case EQUAL -> "eq";
          case UNEQUAL -> has("neq") ? "neq" : "eq not";
          case LESS -> "lt";
          case AT_MOST -> has("lte") ? "lte" : "gt not";
          case GREATER -> "gt";
          case AT_LEAST -> has("gte") ? "gte" : "lt not";
          case BIT_OR -> "lor";
          case BIT_XOR -> "lxor";
          case BIT_AND -> "land";
          case COMPLEMENT -> "lnot";
          case ADD -> "add";
          case SUBTRACT -> "sub";
          case MULTIPLY -> "mul";
          case DIVIDE -> "div";
          case REMAINDER -> "mod";
          case NEGATE -> "inv";
          case POWER -> "exp";
        };
    emit(span, primitives.split(" ", -1));
  }

  private void number(int value, Span span) {
    int bits = value & 0xFFFF;
    if (value < 0 && value > -64 && has("inv")) {
      number(-value, span);
      emit(span, "inv");
      return;
    }
    int widest = 0;
    for (String push : List.of("pushc6", "2pushc10", "3pushc16")) {
      widest = vm.primitive(push).map(Instruction::bits).orElse(widest);
      if (has(push) && bits >> widest == 0) {
        out.emit(push, span, bits);
        return;
      }
    }
    if (widest == 0) {
      emit(span, "pushc6");
    }
    // No literal is wide enough, so the number is built from its high and low parts.
    int base = 1 << (widest - 1);
    number(bits / base, span);
    number(base, span);
    emit(span, "mul");
    if (bits % base != 0) {
      number(bits % base, span);
      emit(span, "add");
    }
  }

  private void load(Variable variable, Span span) {
    access(
        variable.isBuffer() ? "bpush" : variable.isPrivate() ? "getlocal" : "getvar",
        variable,
        span);
    mayLeave = false;
  }

  private void store(Variable variable, Span span) {
    if (variable.isBuffer()) {
      load(variable, span);
      emit(span, "bcopy");
    } else {
      access(variable.isPrivate() ? "setlocal" : "setvar", variable, span);
    }
  }

  private void access(String stem, Variable variable, Span span) {
    String narrow = stem + "1";
    String wide = stem + (variable.kind() == Variable.Kind.SHARED ? "4" : "3");
    out.emit(has(narrow) && !has(wide) ? narrow : wide, span, variable.slot());
  }

  private boolean has(String primitive) {
    return vm.primitive(primitive).isPresent();
  }

  private void emit(Span span, String... primitives) {
    Arrays.stream(primitives).forEach(primitive -> out.emit(primitive, span));
  }
}
