package mate.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.script.Compilers;
import mate.script.Program;
import mate.script.Programs;
import mate.script.Script;
import mate.script.Slots;
import mate.vm.Vm;

/** What the editor shows beside the scripts. */
record ScriptCheck(Map<String, Compiled> handlers, Slots slots) {
  /** A diagnostic, by the characters that it marks. */
  record Problem(boolean error, String message, String help, int from, int to, int line) {}

  /** The size is -1 if the script does not compile. */
  record Compiled(int size, String listing, List<Problem> problems) {}

  /** A script with a mistake is left out, so that the others still show their code. */
  static ScriptCheck of(Vm vm, List<Script> scripts, Programs onRecord) {
    Map<String, Compiled> handlers = new TreeMap<>();
    List<Script> left = new ArrayList<>(scripts);
    while (!left.isEmpty()) {
      Diagnostics diagnostics = new Diagnostics();
      try {
        Program program = Compilers.compile(vm, left, onRecord, diagnostics);
        for (Program.Part part : program.parts()) {
          SourceFile source = part.script().source();
          String listing = Compilers.of(vm).list(vm, part.code(), source);
          handlers.put(
              part.handler().key(),
              new Compiled(
                  part.code().bytes().length(), listing, problems(diagnostics.all(), source)));
        }
        return new ScriptCheck(handlers, program.slots());
      } catch (Failure failure) {
        List<Script> blamed =
            left.stream()
                .filter(
                    script ->
                        problems(failure.diagnostics(), script.source()).stream()
                            .anyMatch(Problem::error))
                .toList();
        if (blamed.isEmpty()) {
          throw failure;
        }
        blamed.forEach(
            script ->
                handlers.put(
                    script.handler().key(),
                    new Compiled(-1, "", problems(failure.diagnostics(), script.source()))));
        left.removeAll(blamed);
      }
    }
    return new ScriptCheck(handlers, onRecord.slots());
  }

  private static List<Problem> problems(List<Diagnostic> diagnostics, SourceFile source) {
    List<Problem> problems = new ArrayList<>();
    for (Diagnostic each : diagnostics) {
      Span span = Objects.requireNonNullElse(each.span(), source.span(0, 0));
      if (span.file().equals(source)) {
        problems.add(
            new Problem(
                each.isError(),
                each.message(),
                Objects.requireNonNullElse(each.remedy(), ""),
                span.start(),
                span.end(),
                span.line()));
      }
    }
    return problems;
  }
}
