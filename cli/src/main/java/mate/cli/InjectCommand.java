package mate.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import mate.link.Link;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** mate inject. */
@Command(
    description =
        "Compiles scripts, sends them to the attached mote, and confirms that it runs them.",
    footer = {
      "%nExample:",
      "  mate inject --vm examples/bombilla.vmsf --comm /dev/ttyUSB0 examples/blink"
    })
final class InjectCommand implements Callable<Integer> {
  private static final int ERROR_WAIT_MS = 300;

  private final Console console;
  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private CommOption comm = new CommOption();
  @Mixin private ScriptArguments scripts = new ScriptArguments();

  InjectCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Project project = vmOption.open(console);
    try (Injection injection = Injection.prepare(project, scripts.get(), scripts.force(), console);
        Link link = comm.source(console).open()) {
      return injection.carryOut(link, ERROR_WAIT_MS);
    }
  }
}
