package mate.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import mate.inject.Survey;
import mate.link.Link;
import mate.vm.Vm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** mate status. */
@Command(
    description = "Shows which versions each mote runs, and which motes lag or have failed.",
    footer = {"%nExample:", "  mate status --vm examples/bombilla.vmsf --comm /dev/ttyUSB0"})
final class StatusCommand implements Callable<Integer> {
  private final Console console;
  @Mixin private VmOption vmOption = new VmOption();
  @Mixin private CommOption comm = new CommOption();
  @Mixin private EventPrinter printer = new EventPrinter();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      converter = Seconds.class,
      description = "How long to wait for answers at most. Default: 60.")
  private Duration limit = Duration.ofSeconds(60);

  StatusCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Vm vm = vmOption.open(console).vm();
    try (Link link = comm.source(console).open()) {
      long start = link.nowMs();
      List<Survey.Answer> answers = new Survey(vm, link).round(limit.toMillis());
      return show(
          vm, answers, link.nowMs() - start, printer.open(console.out(), vm, true), console);
    }
  }

  /** Gives the exit code, which tells of motes that have failed. */
  static int show(
      Vm vm, List<Survey.Answer> answers, long elapsedMs, Consumer<Event> sink, Console console) {
    for (Survey.Answer answer : answers) {
      Map<String, Object> fields =
          new Event.Stamp(1000 * elapsedMs, answer.mote(), 0, null).start("status");
      fields.put("versions", answer.versions());
      fields.put("lagging", answer.lagging());
      fields.put("failed", answer.failed());
      String running =
          answer.versions().entrySet().stream()
              .filter(each -> each.getValue() != 0)
              .map(each -> each.getKey() + " version " + each.getValue())
              .collect(joining(", "));
      sink.accept(
          new Event(
              fields,
              (running.isEmpty() ? "no code" : running)
                  + (answer.lagging().isEmpty()
                      ? ""
                      : "; lags in " + String.join(", ", answer.lagging()))
                  + (answer.failed() ? "; stopped by an error" : "")));
    }
    console.progress(
        vm.hasRouting() && !vm.original()
            ? tally(answers)
            : "Only the attached mote can be asked: other motes answer through the routing that"
                + " `send` brings");
    return answers.stream().anyMatch(Survey.Answer::failed) ? Console.MOTE_ERROR : 0;
  }

  static String tally(List<Survey.Answer> answers) {
    return answers.stream().filter(answer -> answer.lagging().isEmpty()).count()
        + " of the "
        + answers.size()
        + " motes that answered are up to date";
  }
}
