package mate.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The SCRIPT arguments. */
final class ScriptArguments {
  @Parameters(
      paramLabel = "SCRIPT",
      description =
          "HANDLER=FILE, a file named after its handler (timer0.txt), a folder of such files, or"
              + " one whole program. Default: the scripts beside the VM.")
  private List<String> arguments = new ArrayList<>();

  @picocli.CommandLine.Option(
      names = "--force",
      description = "Allows code that overruns the next capsule on a mote of Maté 2.2.")
  private boolean force;

  boolean force() {
    return force;
  }

  List<String> get() {
    return arguments;
  }
}
