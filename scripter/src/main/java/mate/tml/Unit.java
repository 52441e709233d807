package mate.tml;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mate.assembly.Bytecode;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.vm.Option;
import mate.vm.Vm;
import mate.wire.Bytes;

/** One program on its way from a tree to an image. */
final class Unit {
  private static final int LONGEST_ARRAY = 4000;

  final Vm vm;
  final Symbols globals = new Symbols(null);
  final Emitter code;
  final Diagnostics diagnostics;

  private final Tree tree;
  private final SourceFile source;
  private final Map<String, Symbols.Token> tokens = new LinkedHashMap<>();
  private final Set<Integer> begun = new HashSet<>();
  private final SortedMap<Integer, Handler> handlers = new TreeMap<>();
  private final Set<Integer> gradients = new HashSet<>();
  private final Map<Integer, Span> aggregators = new TreeMap<>();
  private int sharedWords;

  /** Throws if the program has a mistake. */
  Unit(Vm vm, SourceFile source, Diagnostics diagnostics) {
    this.vm = vm;
    this.source = source;
    this.diagnostics = diagnostics;
    tree = Parser.parse(source, diagnostics);
    if (tree.tokens().size() >= constant("MOST_TOKENS")) {
      throw Diagnostic.error(
              Code.LIMIT,
              source.line(1),
              "a program has fewer than " + constant("MOST_TOKENS") + " tokens")
          .help("use subtokens")
          .failure();
    }
    code =
        new Emitter(
            vm,
            source,
            constant("HEADER_SIZE")
                + vm.contexts().size()
                + (1 + tree.tokens().size()) * constant("TOKEN_SIZE"));
    declareAll();
    diagnostics.check();
    compileStartup();
    tokens.values().forEach(this::compile);
    aggregators.forEach(this::checkAggregator);
    diagnostics.check();
    checkSize();
  }

  int constant(String name) {
    return vm.runtime().constant("TML_" + name);
  }

  int stackWords() {
    return vm.runtime().constant("TOKEN_STACK") / 2;
  }

  Stream<String> tokenNames() {
    return tokens.keySet().stream();
  }

  Optional<Handler> compiled(Symbols.Token token) {
    return Optional.ofNullable(handlers.get(token.number()));
  }

  /** If the token is only known on the mote, any may be a gradient. */
  void noteGradient(Optional<Symbols.Token> token, Span span) {
    if (token.filter(known -> known.declaration() == null).isPresent()) {
      throw Diagnostic.error(Code.TYPE, span, "BaseReceive cannot be a gradient")
          .help("emit a token of your own")
          .failure();
    }
    token
        .map(List::of)
        .orElseGet(() -> List.copyOf(tokens.values()))
        .forEach(each -> gradients.add(each.number()));
  }

  void noteAggregator(Symbols.Token token, Span span) {
    aggregators.put(token.number(), span);
  }

  private void checkAggregator(int number, Span span) {
    if (requireNonNull(handlers.get(number)).suspends) {
      diagnostics.add(
          Diagnostic.error(
                  Code.TYPE, span, "an aggregator must run in one piece, and this one may wait")
              .help("leave out its sensors, sleep, and long or recursive subcalls"));
    }
  }

  static Type typeOf(Tree.Declaration declaration) {
    if (declaration.type() == Type.VOID) {
      throw Diagnostic.error(Code.TYPE, declaration.name(), "a variable cannot be void")
          .help("use int, int32 or tokname")
          .failure();
    }
    return Objects.requireNonNullElse(declaration.type(), Type.INT);
  }

  static int lengthOf(Tree.Declaration declaration, Symbols symbols) {
    int length =
        declaration.length() == null ? 0 : Folding.require(declaration.length(), symbols).value();
    if ((declaration.length() != null && (length < 1 || length > LONGEST_ARRAY))
        || declaration.values().size() > Math.max(1, length)) {
      throw Diagnostic.error(
              Code.RANGE,
              declaration.name(),
              "the length of `" + declaration.name().text() + "` does not fit")
          .help("an array has 1 to " + LONGEST_ARRAY + " elements, and no more values than that")
          .failure();
    }
    return length;
  }

  void declareConstant(Tree.Declaration declaration, Symbols symbols) {
    if (declaration.values().size() != 1 || declaration.type() == Type.NAME) {
      throw Diagnostic.error(
              Code.SYNTAX, declaration.name(), "a constant needs one number as its value")
          .help("write const int LIMIT = 3;")
          .failure();
    }
    Symbols.Constant value = Folding.require(declaration.values().get(0), symbols);
    Folding.checkOverflow(declaration.values().get(0), symbols, diagnostics);
    symbols.define(
        declaration.name(),
        declaration.type() == null ? value : Folding.as(typeOf(declaration), value.value()));
  }

  private void declareAll() {
    globals.predefine("MYID", new Symbols.Given("myid", Type.INT));
    globals.predefine("self", new Symbols.Given("self", Type.NAME));
    globals.predefine("NULL", new Symbols.Constant(0, Type.NAME));
    globals.predefine("BaseReceive", new Symbols.Token(constant("BASE_RECEIVE"), null, List.of()));
    tree.globals().forEach(declaration -> diagnostics.attempt(() -> declareGlobal(declaration)));
    tree.tokens().forEach(token -> diagnostics.attempt(() -> declareToken(token)));
  }

  private void declareGlobal(Tree.Declaration declaration) {
    boolean isConstant = declaration.storage() == Tree.Storage.CONSTANT;
    if (isConstant && declaration.length() == null) {
      declareConstant(declaration, globals);
      return;
    }
    int length = lengthOf(declaration, globals);
    globals.define(
        declaration.name(),
        new Symbols.Variable(
            Tree.Storage.SHARED, typeOf(declaration), sharedWords, length, isConstant));
    sharedWords += typeOf(declaration).words * Math.max(1, length);
    int room = vm.runtime().constant("TOKEN_STORE");
    if (2 * sharedWords > room) {
      diagnostics.abort(
          Diagnostic.error(
                  Code.TOO_MANY_VARIABLES,
                  declaration.name(),
                  "the shared variables take "
                      + 2 * sharedWords
                      + " bytes of a token store of "
                      + room)
              .help("raise TOKEN_STORE"));
    }
  }

  private void declareToken(Tree.Token declaration) {
    List<Type> parameters = new ArrayList<>();
    for (Tree.Declaration parameter : declaration.parameters()) {
      if (!parameter.values().isEmpty()) {
        throw Diagnostic.error(Code.SYNTAX, parameter.name(), "a parameter has no default")
            .help("one that is left out is zero")
            .failure();
      }
      parameters.addAll(
          Collections.nCopies(Math.max(1, lengthOf(parameter, globals)), typeOf(parameter)));
    }
    Symbols.Token token =
        new Symbols.Token(constant("STARTUP") + 1 + tokens.size(), declaration, parameters);
    globals.define(declaration.name(), token);
    tokens.put(declaration.name().text(), token);
  }

  private void compileStartup() {
    compile(
        new Symbols.Token(constant("STARTUP"), null, List.of()),
        source.line(1),
        Type.VOID,
        (handler, statements) -> {
          for (Tree.Declaration declaration : tree.globals()) {
            if (globals.require(declaration.name()) instanceof Symbols.Variable variable) {
              diagnostics.attempt(
                  () -> statements.initialize(variable, declaration, declaration.values().size()));
            }
          }
          tree.startup().forEach(statements::compile);
          code.add("self", 0, 2);
          code.add("evict", 0, -2);
        });
    if (tree.startup().isEmpty()
        && vm.contexts().stream().noneMatch(context -> tokenOf(context.name()) != 0)) {
      diagnostics.add(
          Diagnostic.warning(Code.IGNORED, source.line(1), "nothing starts this program")
              .help("name a token in `startup` or `base_startup`"));
    }
  }

  /** Callees come first, so that their cost is known. */
  private void compile(Symbols.Token token) {
    Tree.Token declaration = requireNonNull(token.declaration());
    if (!begun.add(token.number())) {
      return;
    }
    declaration.callees().stream().map(tokens::get).filter(Objects::nonNull).forEach(this::compile);
    compile(
        token,
        declaration.name(),
        declaration.result(),
        (handler, statements) -> {
          // A message that finds the store full is laid to the handler's first instruction.
          code.at(declaration.name());
          if (declaration.index() != null) {
            handler.symbols.define(declaration.index(), new Symbols.Given("self", Type.INT));
          }
          declaration.parameters().forEach(statements::compile);
          statements.compile(declaration.body());
        });
  }

  private void compile(
      Symbols.Token token, Span name, Type result, BiConsumer<Handler, Statements> body) {
    Handler handler = new Handler(this, token);
    code.cost = 0;
    code.deepest = 0;
    body.accept(handler, new Statements(handler, result, diagnostics));
    code.add("return", 0, 0);
    handler.cost = code.cost;
    handler.stackWords = constant("FRAME_HEADER") + handler.frameWords + code.deepest;
    handlers.put(token.number(), handler);
    if (handler.stackWords > stackWords()) {
      diagnostics.add(
          Diagnostic.error(
                  Code.STACK_DEPTH,
                  name,
                  "this needs "
                      + 2L * handler.stackWords
                      + " bytes of stack, and TOKEN_STACK is "
                      + 2 * stackWords())
              .help("make large arrays stored or shared, or raise TOKEN_STACK"));
    }
    if (handler.storedWords > constant("MOST_STORED")) {
      diagnostics.add(
          Diagnostic.error(
                  Code.TOO_MANY_VARIABLES,
                  name,
                  "a token stores at most " + 2 * constant("MOST_STORED") + " bytes")
              .help("spread them over subtokens, or make them shared"));
    }
  }

  private void checkSize() {
    int room = vm.option(Option.CAPSULE_SIZE);
    if (code.address() > room) {
      throw Diagnostic.error(
              Code.CODE_SIZE,
              source.line(1),
              "the program takes " + code.address() + " bytes, and a capsule holds " + room)
          .help("shorten it, or raise CAPSULE_SIZE")
          .failure();
    }
  }

  private int tokenOf(String context) {
    return tokens.entrySet().stream()
        .filter(each -> each.getKey().equalsIgnoreCase(context))
        .mapToInt(each -> each.getValue().number())
        .findFirst()
        .orElse(0);
  }

  /** TmlProgram.h draws the layout. */
  Bytecode image() {
    ByteBuffer tables = ByteBuffer.allocate(code.address()).order(ByteOrder.LITTLE_ENDIAN);
    tables.put((byte) handlers.size()).putShort((short) sharedWords);
    vm.contexts().forEach(context -> tables.put((byte) tokenOf(context.name())));
    handlers.forEach(
        (number, handler) ->
            tables
                .putShort((short) handler.entry)
                .put((byte) handler.token.parameters().stream().mapToInt(type -> type.words).sum())
                .put((byte) handler.frameWords)
                .put((byte) handler.storedWords)
                .put((byte) (gradients.contains(number) ? 1 : 0)));
    return code.behind(Bytes.of(tables.array()).slice(0, tables.position()));
  }

  private static String nameOf(Handler handler) {
    return handler.token.declaration() == null
        ? "startup"
        : handler.token.declaration().name().text();
  }

  List<String> bounds() {
    return handlers.values().stream()
        .skip(1)
        .map(
            each ->
                nameOf(each)
                    + ": at most "
                    + each.cost
                    + " instructions"
                    + (each.suspends ? ", and may wait in between" : ""))
        .toList();
  }

  String listing() {
    return code.listing(
        handlers.values().stream().collect(Collectors.toMap(each -> each.entry, Unit::nameOf)));
  }
}
