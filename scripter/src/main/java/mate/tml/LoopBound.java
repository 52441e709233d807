package mate.tml;

import java.util.Optional;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.Span;

/** Proves that a for loop ends, by running its counter. The body may not assign that. */
record LoopBound(Span counter, int rounds) {
  private static final int MOST_ROUNDS = 65_536;

  static Failure unbounded(Span loop) {
    return Diagnostic.error(
            Code.RANGE, loop, "this loop has no fixed bound of at most " + MOST_ROUNDS + " rounds")
        .help(
            "count a local variable from a constant to a constant, as in for (int i = 0; i < 10;"
                + " i++); to stop sooner, add && more or use break")
        .failure();
  }

  /** The symbols include what the loop's start declares. */
  static LoopBound of(Tree.For loop, Symbols symbols) {
    if (!(loop.step() instanceof Tree.Assignment step)
        || !(step.target() instanceof Tree.Name name)
        || !(symbols.require(name.span()) instanceof Symbols.Variable counter)
        || counter.space() != Tree.Storage.LOCAL) {
      throw unbounded(loop.span());
    }
    Tree.Expression next =
        step.operator().isEmpty()
            ? step.value()
            : new Tree.Binary(step.operator(), name, step.value(), step.span());
    Optional<Symbols.Constant> value =
        startOf(loop.start(), name.span().text()).flatMap(start -> Folding.of(start, symbols));
    Symbols round = new Symbols(symbols);
    for (int rounds = 0; rounds <= MOST_ROUNDS && value.isPresent(); rounds++) {
      round.predefine(name.span().text(), Folding.as(counter.type(), value.get().value()));
      if (isFalse(loop.test(), round)) {
        return new LoopBound(name.span(), rounds);
      }
      value = Folding.of(next, round);
    }
    throw unbounded(loop.span());
  }

  /** Only the last of several declarations counts, since a later one could assign an earlier. */
  private static Optional<Tree.Expression> startOf(Tree.Statement start, String counter) {
    if (start instanceof Tree.Block block && !block.statements().isEmpty()) {
      return startOf(block.statements().get(block.statements().size() - 1), counter);
    }
    if (start instanceof Tree.Declaration declaration
        && declaration.name().text().equals(counter)) {
      return declaration.values().stream().findFirst();
    }
    return start instanceof Tree.Effect effect
            && effect.expression() instanceof Tree.Assignment first
            && first.operator().isEmpty()
            && first.target().span().text().equals(counter)
        ? Optional.of(first.value())
        : Optional.empty();
  }

  private static boolean isFalse(Tree.Expression test, Symbols symbols) {
    if (test instanceof Tree.Binary both && both.operator().equals("&&")) {
      return isFalse(both.left(), symbols) || isFalse(both.right(), symbols);
    }
    return Folding.of(test, symbols).filter(known -> known.value() == 0).isPresent();
  }
}
