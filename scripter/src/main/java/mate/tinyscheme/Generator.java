package mate.tinyscheme;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Span;

/** Compiles the body of one procedure, or the top level, for the stack machine. */
final class Generator {
  private static final int MOST_LOCALS = 255;

  /** What becomes of an expression's value. */
  private enum Use {
    PUSHED,
    DROPPED,
    RETURNED
  }

  private record LoopHead(Routine.Label label, int base, List<Variable> variables) {}

  private final Unit unit;
  private final Routine routine;
  private final Map<Variable, Integer> slots = new HashMap<>();
  private final Map<Variable, LoopHead> loops = new HashMap<>();
  private int depth;
  private Span place;

  Generator(Unit unit, Routine routine) {
    this.unit = unit;
    this.routine = routine;
    this.place = routine.span;
  }

  void topLevel(Expr program) {
    unit.free.of(program);
    // Nothing reads the result, so it need not be there.
    emit(program, Use.DROPPED);
    add("return", 0, 0);
  }

  void procedure(Expr.Lambda lambda, boolean lifted) {
    List<Variable> captured = unit.free.of(lambda);
    Stream.concat(lambda.parameters().stream(), captured.stream())
        .forEach(variable -> slots.put(variable, depth++));
    add(
        lambda.variadic() ? "takesany" : "takes",
        lambda.variadic() ? 0 : lifted ? depth : lambda.least(),
        0);
    lambda.parameters().forEach(this::boxIfShared);
    emit(lambda.body(), Use.RETURNED);
  }

  private void add(String family, int operand, int growth) {
    depth += growth;
    if (depth > MOST_LOCALS) {
      throw Diagnostic.error(
              Code.STACK_DEPTH,
              place,
              "this needs more than " + MOST_LOCALS + " variables and operands at once")
          .help("split the procedure")
          .failure();
    }
    routine.add(family, operand, null, place);
  }

  private void add(String family, Routine.Label label, int growth) {
    depth += growth;
    routine.add(family, 0, label, place);
  }

  private boolean isBoxed(Variable variable) {
    return variable.assigned && unit.free.isCaptured(variable);
  }

  private int slotOf(Variable variable) {
    return requireNonNull(slots.get(variable), variable.name);
  }

  private void boxIfShared(Variable variable) {
    if (isBoxed(variable)) {
      add("box", slotOf(variable), 0);
    }
  }

  private static boolean isInert(Expr expr) {
    return expr instanceof Expr.Literal
        || expr instanceof Expr.Reference
        || expr instanceof Expr.Lambda;
  }

  private void emit(Expr expr, Use use) {
    int after = depth + (use == Use.DROPPED ? 0 : 1);
    if (expr instanceof Expr.If choice) {
      choice(choice, use);
    } else if (expr instanceof Expr.Logic logic) {
      logic(logic, use);
    } else if (expr instanceof Expr.Block block) {
      block(block, use);
    } else if (expr instanceof Expr.Loop loop) {
      loop(loop, use);
    } else if (expr instanceof Expr.Call call) {
      call(call, use);
    } else if (expr instanceof Expr.Assignment assignment) {
      assign(assignment);
      emit(new Expr.Reference(assignment.variable(), assignment.span()), use);
    } else if (expr instanceof Expr.Operation operation) {
      pushAll(operation.arguments());
      place = operation.span();
      boolean tail = use == Use.RETURNED && operation.family().equals("apply");
      add(
          tail ? "tailapply" : operation.family(),
          operation.operand(),
          1 - operation.arguments().size());
      finish(use);
    } else if (use != Use.DROPPED) {
      pushInert(expr);
      finish(use);
    }
    depth = after;
  }

  private void finish(Use use) {
    if (use != Use.PUSHED) {
      add(use == Use.DROPPED ? "pop" : "return", 0, -1);
    }
  }

  private void pushAll(List<Expr> values) {
    for (Expr value : values) {
      emit(value, Use.PUSHED);
    }
  }

  private void pushInert(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      place = literal.datum().span();
      Values.Push push = unit.values.push(literal.datum());
      add(push.family(), push.operand(), 1);
    } else if (expr instanceof Expr.Lambda lambda) {
      add("procedure", unit.labelOf(lambda, false), 1);
      int captured = pushFreeVariables(lambda);
      if (captured != 0) {
        add("closure", captured + 1, -captured);
      }
    } else if (expr instanceof Expr.Reference reference) {
      place = reference.span();
      pushVariable(reference.variable());
    }
  }

  private void pushVariable(Variable variable) {
    Expr fixed = Unit.fixedValueOf(variable);
    if (fixed instanceof Expr.Literal literal && literal.datum() instanceof Datum.Int number) {
      pushInert(Expr.integer(number.value(), place));
    } else if (fixed != null) {
      pushInert(fixed);
    } else if (variable.global) {
      add("global", unit.slotOf(variable), 1);
    } else {
      add("local", slotOf(variable), 1);
      if (isBoxed(variable)) {
        add("unbox", 0, 0);
      }
    }
  }

  /** A shared variable goes as its cell. */
  private int pushFreeVariables(Expr.Lambda lambda) {
    List<Variable> free = unit.free.of(lambda);
    free.forEach(variable -> add("local", slotOf(variable), 1));
    return free.size();
  }

  private void assign(Expr.Assignment assignment) {
    Variable variable = assignment.variable();
    if (Unit.fixedValueOf(variable) != null && !unit.isHandler(variable)) {
      return;
    }
    emit(assignment.value(), Use.PUSHED);
    place = assignment.span();
    if (variable.global) {
      add("setglobal", unit.slotOf(variable), -1);
    } else if (isBoxed(variable)) {
      add("local", slotOf(variable), 1);
      add("setbox", 0, -2);
    } else {
      add("setlocal", slotOf(variable), -1);
    }
  }

  /** Jumps if the test's truth is the given one. */
  private void branch(Expr test, boolean truth, Routine.Label target) {
    if (test instanceof Expr.Operation operation && operation.family().equals("not")) {
      branch(operation.arguments().get(0), !truth, target);
    } else if (test instanceof Expr.Logic logic) {
      Routine.Label past = new Routine.Label("");
      branch(logic.first(), logic.stopsAt(), logic.stopsAt() == truth ? target : past);
      branch(logic.second(), truth, target);
      routine.place(past);
    } else {
      emit(test, Use.PUSHED);
      add(truth ? "when" : "unless", target, -1);
    }
  }

  private void choice(Expr.If choice, Use use) {
    Routine.Label otherwise = new Routine.Label("");
    Routine.Label end = new Routine.Label("");
    int before = depth;
    if (use == Use.DROPPED && isInert(choice.then())) {
      branch(choice.test(), true, end);
    } else {
      branch(choice.test(), false, otherwise);
      emit(choice.then(), use);
      if (use != Use.DROPPED || !isInert(choice.otherwise())) {
        add("jump", end, 0);
      }
      depth = before;
      routine.place(otherwise);
    }
    emit(choice.otherwise(), use);
    routine.place(end);
  }

  private void logic(Expr.Logic logic, Use use) {
    Routine.Label end = new Routine.Label("");
    if (use == Use.DROPPED) {
      branch(logic.first(), logic.stopsAt(), end);
    } else {
      emit(logic.first(), Use.PUSHED);
      add(logic.stopsAt() ? "keeptrue" : "keepfalse", end, -1);
    }
    emit(logic.second(), use);
    routine.place(end);
    if (use == Use.RETURNED) {
      finish(use);
    }
  }

  private void block(Expr.Block block, Use use) {
    int base = depth;
    Set<Variable> early = usedBeforeDefined(block);
    for (Variable variable : early) {
      variable.assigned = true;
      slots.put(variable, depth);
      add("nil", 0, 1);
      boxIfShared(variable);
    }
    for (Expr.Step step : block.steps()) {
      Variable variable = step.variable();
      if (variable == null) {
        emit(step.value(), Use.DROPPED);
      } else if (early.contains(variable)) {
        assign(new Expr.Assignment(variable, step.value(), variable.span));
      } else if (!variable.isLifted()) {
        emit(step.value(), Use.PUSHED);
        slots.put(variable, depth - 1);
        boxIfShared(variable);
      }
    }
    emit(block.result(), use);
    leave(base, use);
  }

  /** These need their slot, and perhaps a cell, before their value. */
  private Set<Variable> usedBeforeDefined(Expr.Block block) {
    Set<Variable> used = new HashSet<>();
    Set<Variable> early = new LinkedHashSet<>();
    for (Expr.Step step : block.steps()) {
      Variable variable = step.variable();
      if (variable == null || !variable.isLifted()) {
        used.addAll(unit.free.of(step.value()));
      }
      if (variable != null && used.contains(variable)) {
        early.add(variable);
      }
    }
    return early;
  }

  private void leave(int base, Use use) {
    if (use != Use.RETURNED) {
      slide(use == Use.PUSHED ? 1 : 0, base);
    }
  }

  private void slide(int count, int base) {
    if (count == 0 && depth == base + 1) {
      add("pop", 0, -1);
    } else if (depth != base + count) {
      add("slide", count << 8 | base, base + count - depth);
    }
  }

  private void loop(Expr.Loop loop, Use use) {
    LoopHead head = new LoopHead(new Routine.Label(""), depth, loop.variables());
    loops.put(loop.name(), head);
    pushAll(loop.starts());
    IntStream.range(0, loop.variables().size())
        .forEach(i -> slots.put(loop.variables().get(i), head.base() + i));
    routine.place(head.label());
    // Each round has its own variables, as far as a closure can tell.
    loop.variables().forEach(this::boxIfShared);
    emit(loop.body(), use);
    leave(head.base(), use);
  }

  private void repeat(LoopHead head, List<Expr> values) {
    List<Integer> changed =
        IntStream.range(0, values.size())
            .filter(
                i ->
                    !(values.get(i) instanceof Expr.Reference same
                        && same.variable().equals(head.variables().get(i))
                        && !same.variable().assigned))
            .boxed()
            .toList();
    int first = changed.isEmpty() ? values.size() : changed.get(0);
    if (changed.size() == 1 && depth == head.base() + values.size()) {
      emit(values.get(first), Use.PUSHED);
      add("setlocal", head.base() + first, -1);
    } else {
      pushAll(values.subList(first, values.size()));
      slide(values.size() - first, head.base() + first);
    }
    add("jump", head.label(), 0);
  }

  private void call(Expr.Call call, Use use) {
    Variable variable =
        call.callee() instanceof Expr.Reference reference ? reference.variable() : null;
    if (variable != null && variable.namesLoop) {
      repeat(requireNonNull(loops.get(variable)), call.arguments());
      return;
    }
    int before = depth;
    pushAll(call.arguments());
    Expr.Lambda known =
        variable != null && (variable.global || variable.isLifted()) ? variable.procedure() : null;
    // An error in a library procedure is laid to its caller, whose frame must then be there.
    boolean tail =
        use == Use.RETURNED
            && (known == null || unit.isOwn(known.span()) || !unit.isOwn(routine.span));
    if (variable != null && known != null && !known.variadic()) {
      place = call.span();
      pushFreeVariables(known);
      add(tail ? "tail" : "call", unit.labelOf(known, !variable.global), before + 1 - depth);
    } else {
      emit(call.callee(), Use.PUSHED);
      place = call.span();
      add(tail ? "tailinvoke" : "invoke", call.arguments().size(), before + 1 - depth);
    }
    finish(use);
  }
}
