package mate.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import mate.assembly.Assembler;
import mate.assembly.Assembly;
import mate.assembly.AssemblyReader;
import mate.assembly.Bytecode;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.tinyscheme.TinyScheme;
import mate.tinyscript.TinyScript;
import mate.tml.Tml;
import mate.vm.Handler;
import mate.vm.Vm;

/** Chooses the compiler that a VM's runtime names. */
public final class Compilers {
  private static final Map<String, Supplier<Language>> REGISTERED =
      Map.of("tinyscript", TinyScript::new, "tinyscheme", TinyScheme::new, "tml", Tml::new);

  private Compilers() {}

  public static Language of(Vm vm) {
    Supplier<Language> language = REGISTERED.get(vm.runtime().compiler());
    if (language == null) {
      throw Diagnostic.error(
              Code.NEWER_FORMAT,
              "this release has no compiler named `" + vm.runtime().compiler() + "`")
          .help("it has: " + String.join(", ", new TreeSet<>(REGISTERED.keySet())))
          .failure();
    }
    return language.get();
  }

  /** Compiles a script for no handler in particular. */
  public static Bytecode compileAlone(Vm vm, SourceFile source, Diagnostics diagnostics) {
    Handler any = new Handler("", 0, false, -1, "", vm.handlers().get(0).source());
    return compile(vm, List.of(new Script(any, source)), Programs.NONE, diagnostics)
        .parts()
        .get(0)
        .code();
  }

  /** Throws if any script has a mistake; warnings stay in the diagnostics. */
  public static Program compile(
      Vm vm, List<Script> scripts, Programs onRecord, Diagnostics diagnostics) {
    if (vm.isWholeProgram() && scripts.stream().anyMatch(Script::isAssembly)) {
      throw Failure.usage(
          "a " + vm.language().name() + " VM takes no assembly",
          "give it a ." + vm.runtime().suffix() + " file");
    }
    List<Script> sources = scripts.stream().filter(script -> !script.isAssembly()).toList();
    Program compiled =
        sources.isEmpty()
            ? new Program(List.of(), onRecord.slots())
            : of(vm).compile(vm, sources, onRecord, diagnostics);
    List<Program.Part> parts = new ArrayList<>(compiled.parts());
    for (Script script : scripts.stream().filter(Script::isAssembly).toList()) {
      Assembly assembly = AssemblyReader.read(vm, script.source(), diagnostics);
      if (diagnostics.errorCount() == 0) {
        diagnostics.attempt(
            () -> parts.add(new Program.Part(script, Assembler.assemble(assembly))));
      }
    }
    diagnostics.check();
    parts.sort(Comparator.comparingInt(part -> scripts.indexOf(part.script())));
    return new Program(List.copyOf(parts), compiled.slots());
  }
}
