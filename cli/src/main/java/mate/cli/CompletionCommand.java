package mate.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** mate completion. */
@Command(
    description = "Prints a script that completes commands and options in bash and zsh.",
    footer = {"%nExample:", "  source <(mate completion)"})
final class CompletionCommand implements Callable<Integer> {
  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.out().print(AutoComplete.bash("mate", Main.commandLine(console, name -> true)));
    return 0;
  }
}
