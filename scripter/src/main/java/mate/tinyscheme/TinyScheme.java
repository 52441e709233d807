package mate.tinyscheme;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import mate.assembly.Bytecode;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.script.Language;
import mate.script.Program;
import mate.script.Programs;
import mate.script.Script;
import mate.script.Slots;
import mate.vm.Vm;

/** The TinyScheme compiler. */
public final class TinyScheme implements Language {
  @Override
  public Lexicon lexicon(Vm vm) {
    List<String> keywords = new ArrayList<>(List.of("else"));
    List<String> builtins = new ArrayList<>();
    new Prelude(vm)
        .inside
        .names()
        .forEach(
            (name, meaning) -> {
              if (!name.toString().startsWith("%")) {
                (meaning instanceof Scope.Keyword ? keywords : builtins).add(name.toString());
              }
            });
    return new Lexicon(";", "[^\\s()'`,\";]+", keywords, builtins);
  }

  @Override
  public Program compile(Vm vm, List<Script> scripts, Programs onRecord, Diagnostics diagnostics) {
    List<Program.Part> parts = new ArrayList<>();
    for (Script script : scripts) {
      parts.add(new Program.Part(script, whole(vm, script.source(), diagnostics).code()));
    }
    return new Program(parts, Slots.NONE);
  }

  /** The code has no names in it, so the listing comes from the source. */
  @Override
  public String list(Vm vm, Bytecode code, SourceFile source) {
    return whole(vm, source, new Diagnostics()).listing();
  }

  private static Unit.Image whole(Vm vm, SourceFile source, Diagnostics diagnostics) {
    Globals globals = new Globals(vm, false);
    return build(
        vm,
        source,
        globals,
        diagnostics,
        program ->
            new Unit(vm, source, Unit.Base.empty(vm, globals), 0)
                .compile(program, OptionalInt.empty()));
  }

  /** Throws if there is a mistake. */
  static Unit.Image build(
      Vm vm,
      SourceFile source,
      Globals globals,
      Diagnostics diagnostics,
      Function<Expr, Unit.Image> backEnd) {
    if (vm.handler("once").isEmpty()) {
      throw Diagnostic.error(
              Code.UNKNOWN_HANDLER, vm.name() + " has no Once context to run a program in")
          .help("add <LOAD FILE=\"intfns.vmsf\"> to its .vmsf file")
          .failure();
    }
    try {
      Expr program =
          new Expander(vm, globals, diagnostics)
              .program(DatumReader.read(source), source.span(0, 0));
      diagnostics.check();
      return backEnd.apply(program);
    } catch (StackOverflowError e) {
      // Text is limited in depth, but macros can build data of any depth.
      throw Diagnostic.error(Code.LIMIT, source.line(1), "macros nest this program too deeply")
          .help("check for a macro that expands without end")
          .failure();
    }
  }
}
