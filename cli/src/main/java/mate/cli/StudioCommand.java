package mate.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import mate.diagnostic.Failure;
import mate.diagnostic.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** mate studio. */
@Command(
    description =
        "Opens an editor, a map of the network and live plots in the browser. The motes are"
            + " simulated, unless --comm names one.",
    footer = {
      "%nExamples:",
      "  mate new garden && cd garden && mate studio",
      "  mate studio --vm examples/bombilla.vmsf examples/logger --topology grid:20x20"
    })
final class StudioCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  private final Console console;

  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private CommOption comm = new CommOption();

  @Parameters(
      arity = "0..1",
      paramLabel = "SCRIPTS",
      description =
          "The folder of scripts, or one whole program. Default: the scripts beside the VM.")
  private @Nullable Path scripts;

  @Mixin private NetworkOptions options = new NetworkOptions("grid:4x4");

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on loopback. Default: any free one.")
  private int port;

  @Option(names = "--no-open", description = "Only prints the address.")
  private boolean noOpen;

  StudioCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw Failure.usage("there is no port " + port, "give one up to " + HIGHEST_PORT);
    }
    if (scripts != null && !Files.exists(scripts)) {
      throw Failure.usage(
          "there is no " + scripts, Spelling.nearFile(scripts).orElse("check the path"));
    }
    try (Studio studio = new Studio(vmOption.home(), this::openField, scripts, console)) {
      if (vmOption.isPresent()) {
        studio.open(vmOption.open(console));
      }
      try (StudioServer server = new StudioServer(port, studio)) {
        console.out().println(server.address());
        console.progress("The studio is at that address. Press Ctrl-C to stop it.");
        if (!noOpen) {
          browse(server.address());
        }
        new CountDownLatch(1).await();
      }
    }
    return 0;
  }

  private Field openField(Project project) throws IOException {
    // A folder of Maté 2.2 has no firmware to simulate.
    return comm.isGiven() || project.vm().original()
        ? new AttachedField(project, comm.openPatiently(console), console)
        : SimulatedField.start(
            project.vm(),
            project.firmware(options.platform(), console).simulator(console::progress),
            options.network(project.vm(), console));
  }

  private void browse(String address) {
    String system = System.getProperty("os.name");
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      console.progress("No browser could be started; open the address yourself.");
    }
  }
}
