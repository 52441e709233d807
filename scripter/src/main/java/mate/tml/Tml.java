package mate.tml;

import java.util.List;
import java.util.stream.Stream;
import mate.assembly.Bytecode;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.script.Language;
import mate.script.Program;
import mate.script.Programs;
import mate.script.Script;
import mate.script.Slots;
import mate.vm.Vm;

/** The compiler for the Token Machine Language. */
public final class Tml implements Language {
  @Override
  public Program compile(Vm vm, List<Script> scripts, Programs onRecord, Diagnostics diagnostics) {
    return new Program(
        scripts.stream()
            .map(
                script ->
                    new Program.Part(script, new Unit(vm, script.source(), diagnostics).image()))
            .toList(),
        Slots.NONE);
  }

  @Override
  public Lexicon lexicon(Vm vm) {
    List<String> keywords =
        Stream.concat(Words.KEYWORDS.stream(), TokenOperations.names().stream()).sorted().toList();
    return new Lexicon(
        "//", "[A-Za-z_]\\w*", keywords, List.of("BaseReceive", "MYID", "NULL", "self", "sleep"));
  }

  @Override
  public String list(Vm vm, Bytecode code, SourceFile source) {
    return new Unit(vm, source, new Diagnostics()).listing();
  }

  @Override
  public List<String> remarks(Vm vm, SourceFile source) {
    return new Unit(vm, source, new Diagnostics()).bounds();
  }
}
