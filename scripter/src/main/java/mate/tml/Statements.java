package mate.tml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;

/** Compiles the statements of one handler, and counts its instructions along the longest path. */
final class Statements {
  private record Exits(Emitter.Label next, Emitter.Label end) {}

  private final Handler handler;
  private final Emitter code;
  private final Expressions expressions;
  private final Diagnostics diagnostics;
  private final Deque<Exits> loops = new ArrayDeque<>();
  private final Type result;

  Statements(Handler handler, Type result, Diagnostics diagnostics) {
    this.handler = handler;
    this.code = handler.code;
    this.expressions = new Expressions(handler);
    this.result = result;
    this.diagnostics = diagnostics;
  }

  void compile(Tree.Statement statement) {
    diagnostics.attempt(() -> compilePlain(statement));
    code.depth = 0;
  }

  private void compilePlain(Tree.Statement statement) {
    Symbols outer = handler.symbols;
    if (statement instanceof Tree.Block block) {
      handler.symbols = block.scoped() ? new Symbols(outer) : outer;
      block.statements().forEach(this::compile);
    } else if (statement instanceof Tree.Declaration declaration) {
      declare(declaration);
    } else if (statement instanceof Tree.Effect effect) {
      expressions.discard(effect.expression());
    } else if (statement instanceof Tree.If choice) {
      choice(choice);
    } else if (statement instanceof Tree.For loop) {
      handler.symbols = new Symbols(outer);
      loop(loop);
    } else if (statement instanceof Tree.Jump jump) {
      jump(jump);
    }
    handler.symbols = outer;
  }

  void declare(Tree.Declaration declaration) {
    if (declaration.storage() == Tree.Storage.CONSTANT && declaration.length() == null) {
      handler.unit.declareConstant(declaration, handler.symbols);
      return;
    }
    Type type = Unit.typeOf(declaration);
    int length = Unit.lengthOf(declaration, handler.symbols);
    if (declaration.storage() == Tree.Storage.STORED) {
      handler.symbols.define(
          declaration.name(),
          new Symbols.Variable(Tree.Storage.STORED, type, handler.storedWords, length, false));
      handler.storedWords += type.words * Math.max(1, length);
      for (Tree.Expression value : declaration.values()) {
        if (Folding.require(value, handler.symbols).value() != 0) {
          throw Diagnostic.error(Code.RANGE, value.span(), "a stored variable starts at zero")
              .help("assign it in the handler")
              .failure();
        }
      }
      return;
    }
    Symbols.Variable local = handler.local(type, length);
    handler.symbols.define(
        declaration.name(),
        new Symbols.Variable(
            local.space(),
            type,
            local.address(),
            length,
            declaration.storage() == Tree.Storage.CONSTANT));
    // A frame starts as zeros, so only a loop must clear its variables again.
    initialize(
        local, declaration, loops.isEmpty() ? declaration.values().size() : Math.max(1, length));
  }

  void initialize(Symbols.Variable variable, Tree.Declaration declaration, int elements) {
    for (int i = 0; i < elements; i++) {
      expressions.push(
          i < declaration.values().size()
              ? declaration.values().get(i)
              : new Tree.Literal(0, Type.INT, declaration.name()),
          variable.type());
      handler.access(true, variable, i);
    }
  }

  private void choice(Tree.If choice) {
    Emitter.Label otherwise = new Emitter.Label();
    Emitter.Label end = new Emitter.Label();
    expressions.branch(choice.test(), false, otherwise);
    long before = code.cost;
    compile(new Tree.Block(List.of(choice.then()), true));
    if (choice.otherwise() != null) {
      code.jump("jump", end);
    }
    long firstCost = code.cost;
    code.cost = before;
    code.place(otherwise);
    if (choice.otherwise() != null) {
      compile(new Tree.Block(List.of(choice.otherwise()), true));
    }
    code.place(end);
    code.cost = Math.max(code.cost, firstCost);
  }

  private void loop(Tree.For loop) {
    compile(loop.start());
    LoopBound bound = LoopBound.of(loop, handler.symbols);
    Symbols.Variable counter = (Symbols.Variable) handler.symbols.require(bound.counter());
    Emitter.Label head = new Emitter.Label();
    Exits exits = new Exits(new Emitter.Label(), new Emitter.Label());
    long before = code.cost;
    code.cost = 0;
    code.place(head);
    handler.counters.add(counter);
    loops.push(exits);
    expressions.branch(loop.test(), false, exits.end());
    long testCost = code.cost;
    compile(new Tree.Block(List.of(loop.body()), true));
    loops.pop();
    handler.counters.remove(handler.counters.size() - 1);
    code.place(exits.next());
    expressions.discard(loop.step());
    code.jump("jump", head);
    code.place(exits.end());
    long round = code.cost;
    code.cost = before;
    code.spend(round * bound.rounds() + testCost);
  }

  private void jump(Tree.Jump jump) {
    String keyword = jump.keyword().text();
    code.at(jump.keyword());
    if (!keyword.equals("return")) {
      if (loops.isEmpty()) {
        throw Diagnostic.error(Code.SYNTAX, jump.keyword(), "`" + keyword + "` is outside any loop")
            .help("to leave the handler, write return")
            .failure();
      }
      code.jump("jump", keyword.equals("break") ? loops.getFirst().end() : loops.getFirst().next());
    } else if (jump.value() == null) {
      code.add("return", 0, 0);
    } else if (result == Type.VOID) {
      throw Diagnostic.error(
              Code.TYPE, jump.value().span(), "this token is declared to give no value")
          .help("give it a type, as in token int Name()")
          .failure();
    } else {
      expressions.push(jump.value(), result);
      code.add("return", result.words, -result.words);
    }
  }
}
