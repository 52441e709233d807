package mate.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The SCRIPT arguments. */
final class ScriptArguments {
  @Parameters(
      paramLabel = "SCRIPT",
      description =
          "HANDLER=FILE, a file named after its handler (timer0.txt), or a folder of such files."
              + " Default: the scripts beside the VM.")
  private List<String> arguments = new ArrayList<>();

  List<String> get() {
    return arguments;
  }
}
