package mate.tinyscheme;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds which local variables each expression needs from around it, and so which are captured. */
final class FreeVariables {
  private final IdentityHashMap<Expr, Set<Variable>> direct = new IdentityHashMap<>();
  private final Set<Variable> captured = new HashSet<>();

  /** Holds for the variables within what has been asked about. */
  boolean isCaptured(Variable variable) {
    return captured.contains(variable);
  }

  /** Using a lifted procedure needs that procedure's free variables, and not the procedure. */
  List<Variable> of(Expr expr) {
    Set<Variable> seen = new LinkedHashSet<>();
    Deque<Variable> pending = new ArrayDeque<>(directlyIn(expr));
    while (!pending.isEmpty()) {
      Variable variable = pending.remove();
      if (seen.add(variable) && variable.isLifted()) {
        pending.addAll(directlyIn(requireNonNull(variable.procedure())));
      }
    }
    return seen.stream().filter(variable -> !variable.isLifted()).toList();
  }

  private Set<Variable> directlyIn(Expr expr) {
    Set<Variable> known = direct.get(expr);
    if (known != null) {
      return known;
    }
    Set<Variable> free = new LinkedHashSet<>();
    for (Expr part : expr.parts()) {
      free.addAll(directlyIn(part));
    }
    Variable used =
        expr instanceof Expr.Reference reference
            ? reference.variable()
            : expr instanceof Expr.Assignment assignment ? assignment.variable() : null;
    if (used != null && !used.global && !used.namesLoop) {
      free.add(used);
    } else if (expr instanceof Expr.Block block) {
      block.steps().forEach(step -> free.remove(step.variable()));
    } else if (expr instanceof Expr.Loop loop) {
      loop.variables().forEach(free::remove);
    } else if (expr instanceof Expr.Lambda lambda) {
      lambda.parameters().forEach(free::remove);
      captured.addAll(free);
    }
    direct.put(expr, free);
    return free;
  }
}
