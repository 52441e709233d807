package mate.cli;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.link.Link;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** mate watch. */
@Command(
    description =
        "Injects the scripts, again each time one is saved, and prints what the mote sends.",
    footer = {"%nExample:", "  mate sim --topology grid:3x3 &", "  mate watch"})
final class WatchCommand implements Callable<Integer> {
  private static final int POLL_MS = 120;

  private final Console console;

  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private CommOption comm = new CommOption();
  @Mixin private ScriptArguments scripts = new ScriptArguments();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      converter = Seconds.class,
      description = "Stops after this long. Default: never.")
  private @Nullable Duration length;

  WatchCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Project project = vmOption.open(console);
    Events events =
        new Events(
            project.vm(),
            project.record(console),
            new EventPrinter().open(console.out(), project.vm(), true),
            console::show);
    try (Link port = comm.openPatiently(console)) {
      long start = port.nowMs();
      Link link =
          new TappedLink(
              port,
              packet ->
                  events.packet(
                      new Event.Stamp(1000 * (port.nowMs() - start), null, 0, Instant.now()),
                      packet));
      console.progress("Watching for changes. Press Ctrl-C to stop.");
      List<String> injected = List.of();
      List<String> before = List.of();
      while (length == null || link.nowMs() - start < length.toMillis()) {
        // An editor may save in several steps, so a change counts once it has stood still.
        List<String> now = contents(project);
        if (now.equals(before) && !now.equals(injected)) {
          injected = now;
          inject(project, link);
          events.forgetFaults();
        }
        before = now;
        for (long until = link.nowMs() + POLL_MS; link.nowMs() < until; ) {
          link.receive(POLL_MS / 4);
        }
      }
    }
    return 0;
  }

  private List<String> contents(Project project) {
    try {
      return project.scripts(scripts.get(), new Diagnostics()).stream()
          .map(script -> script.source().name() + "\n" + script.source().text())
          .toList();
    } catch (Failure failure) {
      return List.of(String.valueOf(failure.getMessage()));
    }
  }

  private void inject(Project project, Link link) {
    try (Injection injection =
        Injection.prepare(project, scripts.get(), scripts.force(), console)) {
      injection.carryOut(link, 0);
    } catch (IOException | Failure problem) {
      console.fail(problem);
      console.progress("Nothing was injected. Waiting for the next change.");
    }
  }
}
