package mate.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.concurrent.Callable;
import mate.script.Compilers;
import mate.script.Program;
import mate.vm.Option;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** mate compile. */
@Command(
    description = "Checks scripts, and prints their size or their code.",
    footer = {
      "%nExample:",
      "  mate compile --vm examples/bombilla.vmsf examples/blink --format asm"
    })
final class CompileCommand implements Callable<Integer> {
  /** What is printed for each handler. */
  enum Format {
    SIZE,
    ASM,
    HEX
  }

  private final Console console;
  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private ScriptArguments scripts = new ScriptArguments();

  @picocli.CommandLine.Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "size (the default), asm, or hex.")
  private Format format = Format.SIZE;

  CompileCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Project project = vmOption.open(console);
    for (Program.Part part :
        project
            .compile(scripts.get(), project.programs().read(), scripts.force(), console)
            .parts()) {
      String name = part.handler().key();
      String size =
          name
              + ": "
              + part.code().bytes().length()
              + " of "
              + project.vm().option(Option.CAPSULE_SIZE)
              + " bytes\n";
      console
          .out()
          .print(
              switch (format) {
                case SIZE ->
                    size
                        + Compilers.of(project.vm())
                            .remarks(project.vm(), part.script().source())
                            .stream()
                            .map(line -> "  " + line + "\n")
                            .collect(joining());
                case HEX -> name + ": " + part.code().bytes() + "\n";
                case ASM ->
                    "# "
                        + size
                        + Compilers.of(project.vm())
                            .list(project.vm(), part.code(), part.script().source());
              });
    }
    return 0;
  }
}
