package mate.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.inject.Injector;
import mate.link.Link;
import mate.script.Program;
import mate.script.Programs;
import mate.script.ProgramsFile;
import mate.vm.Handler;
import mate.vm.Vm;

/** One injection from compiling to recording. It holds the lock of programs.txt throughout. */
record Injection(
    Vm vm, Program program, ProgramsFile file, Programs before, Closeable lock, Console console)
    implements Closeable {

  /** Makes the program, given what is on record. */
  interface Compilation {
    Program against(Programs before) throws IOException;
  }

  static Injection prepare(Project project, List<String> scripts, boolean force, Console console)
      throws IOException {
    return prepare(project, before -> project.compile(scripts, before, force, console), console);
  }

  static Injection prepare(Project project, Compilation compilation, Console console)
      throws IOException {
    ProgramsFile file = project.programs();
    Closeable lock =
        file.lock(() -> console.progress("Waiting for another injection that uses " + file.path()));
    try {
      Programs before = file.read();
      return new Injection(project.vm(), compilation.against(before), file, before, lock, console);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Gives the exit code, after listening for so long for errors of the new code. */
  int carryOut(Link link, long errorWaitMs) throws IOException {
    Injector injector = new Injector(vm, link);
    List<Long> onMote =
        vm.original()
            ? injector.versionsIfKnown().orElseGet(this::assumeNoCode)
            : injector.askVersions();
    warnOfUnknownCode(onMote);
    long version = Injector.nextVersion(program, onMote, before);
    Programs after = before.with(program, version);
    // An old mote may take the code without saying so, and its version must never be used again.
    if (vm.original()) {
      file.write(after);
    }
    injector.install(program, version);
    file.write(after);
    for (Program.Part part : program.parts()) {
      console
          .out()
          .println(
              "Installed "
                  + part.handler().key()
                  + " version "
                  + version
                  + " ("
                  + part.code().bytes().length()
                  + " bytes)");
    }
    console.out().flush();
    Events events = new Events(vm, () -> after, event -> {}, console::show);
    injector
        .errorsWithin(errorWaitMs)
        .forEach(error -> events.error(new Event.Stamp(0, null, 0, null), error));
    return events.exitCode();
  }

  private List<Long> assumeNoCode() {
    console.progress("The mote does not say which versions it runs; going by " + file.path());
    return Collections.nCopies(vm.capsules().size(), 0L);
  }

  private void warnOfUnknownCode(List<Long> onMote) {
    for (Handler handler : vm.capsules()) {
      long version = onMote.get(handler.id());
      if (version != 0
          && before.of(handler).filter(entry -> entry.accountsFor(version)).isEmpty()) {
        boolean replaced =
            program.parts().stream().anyMatch(part -> part.handler().equals(handler));
        console.show(
            Diagnostic.warning(
                    Code.UNKNOWN_HANDLER,
                    "the mote runs "
                        + handler.key()
                        + " version "
                        + version
                        + ", of which "
                        + file.path()
                        + " has no record")
                .help(
                    replaced
                        ? "it is being replaced now"
                        : "it may use the same shared variables for other things; inject that"
                            + " handler too"));
      }
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
