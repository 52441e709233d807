package mate.tinyscript;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mate.assembly.Assembler;
import mate.assembly.Assembly;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.script.Language;
import mate.script.Program;
import mate.script.Programs;
import mate.script.Script;
import mate.script.Slots;
import mate.vm.Vm;
import mate.vm.VmRuntime;

/** The TinyScript compiler, for the accumulator machine and for the classic stack machine. */
public final class TinyScript implements Language {
  @Override
  public Lexicon lexicon(Vm vm) {
    return new Lexicon("!", "[A-Za-z_]\\w*", Lexer.KEYWORDS.stream().sorted().toList(), List.of());
  }

  @Override
  public Program compile(Vm vm, List<Script> scripts, Programs onRecord, Diagnostics diagnostics) {
    Map<Script, Tokens> tokens = new HashMap<>();
    Map<Script, Declarations> declarations = new LinkedHashMap<>();
    for (Script script : scripts) {
      diagnostics.attempt(
          () -> {
            Tokens stream = new Tokens(Lexer.scan(script.source(), diagnostics), diagnostics);
            declarations.put(script, Declarations.parse(stream, vm));
            tokens.put(script, stream);
          });
    }
    Slots slots = SlotAllocator.allocate(vm, declarations, onRecord, diagnostics);
    List<Program.Part> parts = new ArrayList<>();
    declarations.forEach(
        (script, declared) ->
            diagnostics.attempt(
                () ->
                    translate(
                            vm,
                            script,
                            requireNonNull(tokens.get(script)),
                            declared,
                            slots,
                            diagnostics)
                        .ifPresent(parts::add)));
    return new Program(parts, slots);
  }

  private static Optional<Program.Part> translate(
      Vm vm,
      Script script,
      Tokens tokens,
      Declarations declared,
      Slots slots,
      Diagnostics diagnostics) {
    List<Token> privates = declared.of(Variable.Kind.PRIVATE);
    int room = vm.slots("private");
    if (privates.size() > room) {
      diagnostics.add(
          Diagnostic.error(
                  Code.TOO_MANY_VARIABLES,
                  privates.get(room).span(),
                  "a handler of this VM has "
                      + room
                      + " private variables, and this script declares "
                      + privates.size())
              .help("use one variable for two jobs, or make one shared"));
    }
    Scope scope = new Scope(vm, script.handler(), tokens, declared.constants());
    scope.declare(declared, slots);
    List<Stmt> statements = new StatementParser(tokens, scope).script();
    TypeInference types = TypeInference.of(statements, vm, diagnostics);
    if (diagnostics.errorCount() != 0) {
      return Optional.empty();
    }
    Assembly assembly = new Assembly(vm);
    if (vm.runtime().name().equals(VmRuntime.CLASSIC)) {
      new StackGenerator(vm, assembly, privates.size()).block(statements);
    } else {
      new AccumulatorGenerator(vm, assembly, types).block(statements);
    }
    assembly.emit("halt", tokens.last());
    Assembler.checkDepth(assembly);
    return Optional.of(new Program.Part(script, Assembler.assemble(assembly)));
  }
}
