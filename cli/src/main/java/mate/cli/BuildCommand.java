package mate.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import mate.builder.Application;
import mate.builder.Library;
import mate.builder.Specification;
import mate.builder.VmFolder;
import mate.files.AtomicFile;
import mate.firmware.Firmware;
import mate.firmware.Platform;
import mate.vm.Vm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** mate build. */
@Command(
    description =
        "Writes a VM folder from its description and, with --platform, builds its firmware.",
    footer = {
      "%nExamples:",
      "  mate build examples/bombilla.vmsf",
      "  mate build my.vmsf -o vm --platform sim"
    })
final class BuildCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "SPEC.vmsf", description = "The VM's description.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write. Default: the description's DIR.")
  private @Nullable Path output;

  @Option(
      names = "--platform",
      paramLabel = "P",
      description = "Also builds DIR/build/P/main.elf. One of ${COMPLETION-CANDIDATES}.")
  private @Nullable Platform platform;

  @Option(
      names = "--force",
      description = "Replaces files that were edited, and keeps each as NAME.bak.")
  private boolean force;

  @Option(names = "-nw", hidden = true, description = "Taken for the sake of old scripts.")
  void noWindow(boolean ignored) {}

  BuildCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Specification specification =
        console.checked(diagnostics -> Specification.read(file, diagnostics));
    Vm vm = specification.vm();
    Path folder = output != null ? output : specification.folder();
    specification.prepareFolder();
    Application application = Application.of(specification);
    console.checked(
        diagnostics -> {
          VmFolder.write(specification, application, folder, force, diagnostics);
          return folder;
        });
    console.progress(vm.opcodeCount() + " of " + Vm.OPCODES + " opcodes used.");
    console.out().println("Wrote " + vm.name() + " to " + Library.show(folder));
    if (!vm.isKeyed()) {
      console.progress(
          "This VM has no key, so anyone with a radio can reprogram it; see `mate keygen --help`.");
    }
    if (platform == null) {
      application.missing().forEach(console::show);
      return 0;
    }
    Firmware firmware = Firmware.build(vm, application, platform, console::progress);
    Path elf = folder.resolve("build").resolve(platform.target()).resolve("main.elf");
    AtomicFile.write(elf, Files.readAllBytes(firmware.elf()), vm.isKeyed());
    elf.toFile().setExecutable(platform == Platform.SIM);
    Firmware.Size size = firmware.size();
    console
        .out()
        .println(
            Library.show(elf)
                + ": "
                + size.flash()
                + " bytes of flash, "
                + size.ram()
                + " bytes of RAM"
                + (platform == Platform.SIM ? " (as host code)" : ""));
    return 0;
  }
}
