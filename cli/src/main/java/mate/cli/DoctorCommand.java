package mate.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import mate.diagnostic.Failure;
import mate.firmware.Checkup;
import mate.link.SerialPorts;
import picocli.CommandLine.Command;

/** mate doctor. */
@Command(
    description =
        "Checks what this computer has, and says how to get the rest. Exits with 0 if `mate run`"
            + " can work.",
    footer = {"%nExample:", "  mate doctor"})
final class DoctorCommand implements Callable<Integer> {
  private final Console console;

  DoctorCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<Checkup.Finding> findings = Stream.concat(Checkup.ofTools().stream(), ports()).toList();
    for (Checkup.Finding each : findings) {
      console
          .out()
          .printf(
              Locale.ROOT,
              "%-8s %-14s %s%n",
              each.remedy().isEmpty() ? "ok" : each.essential() ? "MISSING" : "absent",
              each.subject(),
              each.state());
      if (!each.remedy().isEmpty()) {
        console.out().println(" ".repeat(24) + "help: " + each.remedy());
      }
    }
    boolean ready =
        findings.stream().noneMatch(each -> each.essential() && !each.remedy().isEmpty());
    console
        .out()
        .println(
            ready
                ? "Ready to simulate motes. Start with: mate new my-project"
                : "The simulator cannot run until what is MISSING is there.");
    return ready ? 0 : Failure.Kind.ENVIRONMENT.exitCode();
  }

  private static Stream<Checkup.Finding> ports() {
    List<String> ports;
    try {
      ports = SerialPorts.plausible();
    } catch (LinkageError e) {
      return Stream.of(
          new Checkup.Finding(
              "serial ports",
              false,
              "the serial driver does not load",
              "let programs run from the temporary folder, or use a forwarder"));
    }
    if (ports.isEmpty()) {
      return Stream.of(
          new Checkup.Finding(
              "serial ports",
              false,
              "no USB serial port",
              "plug in a mote; the simulator needs none"));
    }
    return ports.stream()
        .map(
            port ->
                port.startsWith("COM") || Files.isWritable(Path.of(port))
                    ? new Checkup.Finding("serial port", false, port, "")
                    : new Checkup.Finding(
                        "serial port",
                        false,
                        "no permission to use " + port,
                        "sudo usermod -a -G dialout $USER, then log in again"));
  }
}
