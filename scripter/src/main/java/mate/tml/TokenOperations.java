package mate.tml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mate.builder.Library;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.Span;
import mate.vm.VmFunction;
import mate.wire.DataType;

/** Compiles what is done with tokens, and calls of the VM's functions. */
final class TokenOperations {
  /** A subcall of a handler that may run more instructions than this goes through the scheduler. */
  private static final int LONGEST_DIRECT = 500;

  private static final int MS_IN_A_TENTH = 100;
  private static final Map<String, String> SENDS =
      Map.of(
          "schedule",
          "schedule",
          "timed_schedule",
          "timed",
          "timed_call",
          "timed",
          "bcast",
          "broadcast",
          "gemit",
          "gemit",
          "emit",
          "gemit",
          "grelay",
          "grelay",
          "relay",
          "grelay",
          "greturn",
          "greturn");
  private static final Set<String> QUESTIONS = Set.of("is_scheduled", "present", "dist", "version");
  private static final Set<String> ORDERS = Set.of("deschedule", "evict");

  private final Handler handler;
  private final Unit unit;
  private final Emitter code;
  private final Expressions expressions;

  TokenOperations(Handler handler, Expressions expressions) {
    this.handler = handler;
    this.unit = handler.unit;
    this.code = handler.code;
    this.expressions = expressions;
  }

  static List<String> names() {
    return Stream.of(SENDS.keySet(), QUESTIONS, ORDERS).flatMap(Set::stream).sorted().toList();
  }

  static boolean isOperation(String name) {
    return SENDS.containsKey(name) || ORDERS.contains(name);
  }

  private static Failure misuse(Span span, String problem, String help) {
    return Diagnostic.error(Code.ARGUMENTS, span, problem).help(help).failure();
  }

  Type call(Tree.Call call, boolean wanted) {
    String name = call.name().text();
    List<Tree.Expression> arguments = call.arguments();
    if (SENDS.containsKey(name)) {
      send(SENDS.get(name), arguments, call.span());
      return Type.VOID;
    }
    if (name.equals("BaseReceive")) {
      send(
          "schedule",
          Stream.concat(
                  Stream.of(new Tree.Name(call.name()), new Tree.Literal(0, Type.INT, call.name())),
                  arguments.stream())
              .toList(),
          call.span());
      return Type.VOID;
    }
    if (!QUESTIONS.contains(name) && !ORDERS.contains(name)) {
      return function(call.name(), arguments, call.span(), wanted);
    }
    if (arguments.size() != 1) {
      throw misuse(call.span(), "`" + name + "` takes one token", "write " + name + "(Name)");
    }
    expressions.push(arguments.get(0), Type.NAME);
    code.at(call.span());
    code.add(name.replace("_", ""), 0, QUESTIONS.contains(name) ? -1 : -2);
    return QUESTIONS.contains(name) ? Type.INT : Type.VOID;
  }

  private Optional<Symbols.Token> tokenIn(Tree.Expression target) {
    return target instanceof Tree.Name && target.span().text().equals("self")
        ? Optional.of(handler.token)
        : handler.symbols.tokenIn(target);
  }

  private void send(String instruction, List<Tree.Expression> all, Span span) {
    int leading =
        instruction.equals("greturn")
            ? 3
            : instruction.equals("schedule") || instruction.equals("timed") ? 2 : 1;
    if (all.size() < leading) {
      throw misuse(
          span,
          "an argument is missing",
          "write schedule T(x), timed_schedule T(milliseconds, x), bcast T(x) or greturn(Call, Via,"
              + " Aggregator or NULL, x)");
    }
    Optional<Symbols.Token> token = tokenIn(all.get(0));
    if (instruction.equals("gemit") || instruction.equals("grelay")) {
      unit.noteGradient(token, all.get(0).span());
    }
    Emitter.Mark start = code.mark();
    List<Type> types =
        sendTo(
            instruction,
            all,
            leading,
            token.filter(known -> known.declaration() != null).map(Symbols.Token::parameters),
            span);
    // The PC gets numbers of one width, so a single int32 makes them all that.
    if (token.isPresent() && token.get().declaration() == null && types.contains(Type.LONG)) {
      code.rewind(start);
      Symbols outer = handler.symbols;
      handler.symbols = new Symbols(outer);
      handler.symbols.predefine(
          "BaseReceive", new Symbols.Token(unit.constant("BASE_RECEIVE_WIDE"), null, List.of()));
      sendTo(
          instruction,
          all,
          leading,
          Optional.of(Collections.nCopies(types.size(), Type.LONG)),
          span);
      handler.symbols = outer;
    }
  }

  private List<Type> sendTo(
      String family,
      List<Tree.Expression> all,
      int leading,
      Optional<List<Type>> parameters,
      Span span) {
    int before = code.depth;
    String instruction = family;
    Optional<List<Type>> expected = parameters;
    List<Tree.Expression> data = all.subList(leading, all.size());
    expressions.push(all.get(0), Type.NAME);
    if (family.equals("timed")) {
      expressions.push(all.get(1), Type.LONG);
    } else if (family.equals("schedule")
        && !(all.get(1) instanceof Tree.Literal zero && zero.value() == 0)) {
      expressions.push(all.get(1), Type.INT);
      instruction = "urgent";
    } else if (family.equals("greturn")) {
      expressions.push(all.get(1), Type.NAME);
      Optional<Type> aggregated = aggregator(all.get(2), data.size(), parameters);
      expected = aggregated.map(List::of).or(() -> parameters);
    }
    int front = code.depth;
    List<Type> types = arguments(data, expected);
    int words = code.depth - front;
    boolean toBase = tokenIn(all.get(0)).filter(known -> known.declaration() == null).isPresent();
    int most =
        family.equals("schedule") || family.equals("timed")
            ? toBase ? unit.constant("MOST_BASE_WORDS") : unit.constant("MOST_STORED")
            : unit.constant("MOST_RADIO_WORDS");
    if (words > most) {
      throw misuse(
          span,
          "these arguments take " + 2 * words + " bytes, and the message holds " + 2 * most,
          "send them in several messages");
    }
    code.at(span);
    code.add(instruction, words, before - code.depth);
    return types;
  }

  /** Pushes the aggregator's number, and gives the type that it works on. */
  private Optional<Type> aggregator(
      Tree.Expression named, int values, Optional<List<Type>> receiver) {
    if (named.span().text().equals("NULL")) {
      code.push(0, Type.INT);
      return Optional.empty();
    }
    if (named instanceof Tree.Name) {
      handler.symbols.require(named.span());
    }
    Symbols.Token token = named instanceof Tree.Name ? tokenIn(named).orElse(null) : null;
    Type type =
        token == null || token.declaration() == null ? Type.VOID : token.declaration().result();
    if (token == null
        || !token.parameters().equals(List.of(type, type))
        || values != 1
        || receiver.filter(wanted -> wanted.isEmpty() || wanted.get(0) != type).isPresent()) {
      throw misuse(
          named.span(),
          "this cannot aggregate here",
          "give NULL, or one value and a token such as `token int Sum(int a, int b)` whose type the"
              + " receiver takes");
    }
    unit.noteAggregator(token, named.span());
    code.push(token.number(), Type.INT);
    return Optional.of(type);
  }

  /**
   * An array goes element by element. Where the receiver is not known, each value keeps its type.
   */
  private List<Type> arguments(List<Tree.Expression> given, Optional<List<Type>> parameters) {
    List<Type> types = new ArrayList<>();
    for (Tree.Expression argument : given.stream().flatMap(this::elements).toList()) {
      if (parameters.isPresent() && types.size() == parameters.get().size()) {
        throw misuse(
            argument.span(),
            "the token takes only " + types.size() + " values",
            "leave this out, or add a parameter");
      }
      parameters.ifPresent(wanted -> expressions.push(argument, wanted.get(types.size())));
      Type type =
          parameters.isPresent() ? parameters.get().get(types.size()) : expressions.push(argument);
      if (type == Type.VOID) {
        throw Expressions.mismatch(argument.span(), type, "a value");
      }
      types.add(type);
    }
    return types;
  }

  private Stream<Tree.Expression> elements(Tree.Expression argument) {
    Span span = argument.span();
    return argument instanceof Tree.Name
            && handler.symbols.require(span) instanceof Symbols.Variable array
            && array.length() != 0
        ? IntStream.range(0, array.length())
            .mapToObj(i -> new Tree.Indexed(span, new Tree.Literal(i, Type.INT, span), span))
        : Stream.of(argument);
  }

  Type subcall(Tree.Subcall call, boolean wanted) {
    if (call.target() instanceof Tree.Name name
        && handler.symbols.find(name.span().text()).isEmpty()) {
      return function(name.span(), call.arguments(), call.span(), wanted);
    }
    Optional<Symbols.Token> token = tokenIn(call.target());
    if (token.filter(known -> known.declaration() == null).isPresent()) {
      throw misuse(call.span(), "BaseReceive gives no result", "write schedule BaseReceive(...)");
    }
    int before = code.depth;
    expressions.push(call.target(), Type.NAME);
    arguments(call.arguments(), token.map(Symbols.Token::parameters));
    int words = code.depth - before - Type.NAME.words;
    if (words > unit.constant("MOST_STORED")) {
      throw misuse(
          call.span(),
          "these arguments are too large for a message",
          "keep them in a shared array");
    }
    // A handler that is not compiled yet is part of a recursion.
    Optional<Handler> direct =
        token
            .flatMap(unit::compiled)
            .filter(
                callee ->
                    callee.cost <= LONGEST_DIRECT && callee.stackWords <= unit.stackWords() / 2);
    code.at(call.span());
    code.add(direct.isPresent() ? "call" : "subcall", words, before - code.depth);
    handler.suspends |= direct.map(callee -> callee.suspends).orElse(true);
    direct.ifPresent(
        callee -> {
          code.spend(callee.cost);
          code.deepest = Math.max(code.deepest, before + callee.stackWords);
        });
    return result(
        token.map(known -> requireNonNull(known.declaration()).result()).orElse(Type.INT), wanted);
  }

  private Type result(Type type, boolean wanted) {
    if (!wanted || type == Type.VOID) {
      return Type.VOID;
    }
    code.add("result", type.wide(), type.words);
    return type;
  }

  private Type function(Span name, List<Tree.Expression> arguments, Span span, boolean wanted) {
    if (name.text().equals("sleep") && arguments.size() == 1) {
      expressions.push(
          new Tree.Binary(
              "*", new Tree.Literal(MS_IN_A_TENTH, Type.LONG, span), arguments.get(0), span),
          Type.LONG);
      code.add("nap", 0, -Type.LONG.words);
      handler.suspends = true;
      return Type.VOID;
    }
    String plain = name.text().replaceFirst("^sense_", "");
    VmFunction function =
        unit.vm
            .function(name.text())
            .or(() -> unit.vm.function(plain))
            .orElseThrow(() -> unknown(name, plain));
    if (function.takes().contains("buffer") || function.gives().equals("buffer")) {
      throw Diagnostic.error(Code.TYPE, name, "`" + plain + "` works on buffers, which TML lacks")
          .help("send data with bcast, greturn and BaseReceive")
          .failure();
    }
    if (arguments.size() != function.takes().size()) {
      throw misuse(
          span,
          "`"
              + plain
              + "` takes "
              + function.takes().size()
              + " arguments, and is given "
              + arguments.size(),
          "give it " + function.takes().size());
    }
    arguments.forEach(argument -> expressions.push(argument, Type.INT));
    code.at(span);
    code.add(function.instruction().name(), 0, -arguments.size());
    handler.suspends |= function.resultType().filter(DataType::isReading).isPresent();
    return result(function.hasResult() ? Type.INT : Type.VOID, wanted);
  }

  private Failure unknown(Span name, String plain) {
    Diagnostic error =
        Diagnostic.error(
            Code.UNKNOWN_FUNCTION, name, "`" + name.text() + "` is not a function of this VM");
    if (handler.symbols.find(name.text()).isPresent()) {
      return error
          .help(
              "to run a token, write schedule "
                  + name.text()
                  + "(...) or subcall "
                  + name.text()
                  + "(...)")
          .failure();
    }
    List<String> known =
        Stream.of(
                unit.vm.callable().stream().map(VmFunction::name),
                names().stream(),
                unit.tokenNames())
            .flatMap(each -> each)
            .toList();
    return Library.elementProviding(plain)
        .map(line -> error.help("add " + line + " to the .vmsf file"))
        .orElseGet(() -> error.suggest(plain, known, "check the name"))
        .failure();
  }
}
