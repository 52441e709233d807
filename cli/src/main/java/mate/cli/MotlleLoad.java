package mate.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import mate.builder.Vmdf;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.files.Folders;
import mate.link.Link;
import mate.link.Source;
import mate.script.Compilers;
import mate.script.Programs;
import mate.script.Script;
import mate.vm.Vm;
import org.jspecify.annotations.Nullable;

/** The original's loader for TinyScheme, with its flags. */
public final class MotlleLoad {
  private static final String USAGE =
      "usage: motlle-load [-h] [-s] [-c] [-comm SOURCE] FILE | -e EXPRESSION";
  private static final int ERROR_WAIT_MS = 300;

  private final Console console;
  private final Set<String> flags = new HashSet<>();
  private final List<String> operands = new ArrayList<>();
  private @Nullable String comm;

  private MotlleLoad(Console console) {
    this.console = console;
  }

  public static void main(String[] arguments) {
    Console console = Console.standard();
    int exitCode;
    try {
      exitCode = new MotlleLoad(console).run(List.of(arguments));
    } catch (IOException | RuntimeException e) {
      printAsTheOriginal(e, console);
      console.fail(e);
      exitCode = 1;
    }
    console.out().flush();
    System.exit(Math.min(1, exitCode));
  }

  /** Editors jump to a line of this form. */
  private static void printAsTheOriginal(Exception problem, Console console) {
    for (Diagnostic each :
        problem instanceof Failure failure ? failure.diagnostics() : List.<Diagnostic>of()) {
      if (each.isError() && each.span() != null) {
        console.progress((each.span().place() + ":" + each.message()).replaceAll("\\p{Cc}", " "));
      }
    }
  }

  private void parse(List<String> arguments) {
    for (Iterator<String> each = arguments.iterator(); each.hasNext(); ) {
      String word = each.next();
      if (word.matches("--?comm") && each.hasNext()) {
        comm = each.next();
      } else if (word.matches("-[hsmec]|--help")) {
        flags.add(word);
      } else if (word.matches("--?[A-Za-z][\\w-]*")) {
        console.progress("warning: " + word + " is not a flag of motlle-load, and is skipped");
      } else {
        operands.add(word);
      }
    }
  }

  private int run(List<String> arguments) throws IOException {
    parse(arguments);
    if (flags.contains("-h") || flags.contains("--help")) {
      console.out().println(USAGE);
      return 0;
    }
    if (operands.size() != 1) {
      throw Failure.usage("give one file, or -e and one expression", USAGE);
    }
    if (flags.contains("-m")) {
      throw Failure.usage(
          "this release compiles TinyScheme, and not motlle",
          "write the program in TinyScheme, which has the same library");
    }
    Path marker = Path.of(Vmdf.LOADER_FILE_NAME);
    Project project =
        Project.open(
            Files.isSymbolicLink(marker) ? Folders.parentOf(marker.toRealPath()) : Path.of("."),
            console);
    Vm vm = project.vm();
    if (!vm.isWholeProgram()) {
      throw Failure.usage(vm.name() + " is not a TinyScheme VM", "use `mate inject`");
    }
    SourceFile source =
        flags.contains("-e")
            ? new SourceFile("expression", operands.get(0))
            : SourceFile.read(Path.of(operands.get(0)));
    Injection.Compilation compilation =
        before ->
            console.checked(
                diagnostics ->
                    Compilers.compile(
                        vm,
                        List.of(new Script(vm.capsules().get(0), source)),
                        before,
                        diagnostics));
    if (flags.contains("-c")) {
      console
          .out()
          .println(
              source.name()
                  + ": "
                  + compilation.against(Programs.NONE).parts().get(0).code().bytes().length()
                  + " bytes");
      return 0;
    }
    try (Injection injection = Injection.prepare(project, compilation, console);
        Link link = source().open()) {
      return injection.carryOut(link, ERROR_WAIT_MS);
    }
  }

  private Source source() throws IOException {
    String host = System.getenv("MOTLLEHOST");
    return Source.parse(
        comm != null
            ? comm
            : host != null ? "sf@" + host + ":9001" : Source.motecom().orElse(Source.FORWARDER));
  }
}
