package mate.script;

import java.util.List;
import mate.assembly.Bytecode;
import mate.assembly.Disassembler;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.vm.Vm;

/** A compiler for one of the languages that a VM can have. */
public interface Language {
  /**
   * Compiles scripts that are to join, or replace, those on record. Mistakes go to the diagnostics,
   * and a script that has one is left out of the result.
   */
  Program compile(Vm vm, List<Script> scripts, Programs onRecord, Diagnostics diagnostics);

  /**
   * What an editor needs to know.
   *
   * @param comment what starts a comment that runs to the line's end
   * @param word a regular expression for a name
   * @param builtins the names that it has besides the VM's functions
   */
  record Lexicon(String comment, String word, List<String> keywords, List<String> builtins) {}

  Lexicon lexicon(Vm vm);

  /** What {@code mate compile} says of a correct script besides its size, one line each. */
  default List<String> remarks(Vm vm, SourceFile source) {
    return List.of();
  }

  /** The code as text, with the source beside it. */
  default String list(Vm vm, Bytecode code, SourceFile source) {
    return Disassembler.list(vm, code, source);
  }
}
