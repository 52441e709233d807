package mate.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import mate.inject.Overrun;
import mate.inject.Survey;
import mate.link.Link;
import mate.link.LinkException;
import mate.script.Compilers;
import mate.script.Program;
import mate.script.Script;

/**
 * Real motes behind a base. The map is what they answer to surveys, which are rare as they cost
 * energy.
 */
final class AttachedField extends Field {
  private static final int SURVEY_MS = 4000;
  private static final int SURVEYS_AFTER_NEWS = 3;

  private final Project project;
  private final Console console;
  private final Link link;
  private final long startMs;
  private int surveysDue = 1;

  AttachedField(Project project, Link port, Console console) throws IOException {
    super(project.vm(), project.record(console).get());
    this.project = project;
    this.console = console;
    startMs = port.nowMs();
    link =
        new TappedLink(
            port,
            packet ->
                events.packet(
                    new Event.Stamp(1000 * (port.nowMs() - startMs), null, 0, Instant.now()),
                    packet));
  }

  @Override
  boolean isSimulated() {
    return false;
  }

  @Override
  List<List<Integer>> links() {
    return List.of();
  }

  @Override
  void advance() throws IOException {
    link.receive(POLL_MS);
    journal.setTime(link.nowMs() - startMs);
    if (surveysDue > 0) {
      surveysDue--;
      survey();
    }
  }

  private void survey() throws IOException {
    try {
      for (Survey.Answer answer : new Survey(vm, link).round(SURVEY_MS)) {
        journal.change(
            answer.mote(),
            mote ->
                new Journal.Mote(
                    mote.id(),
                    true,
                    -1,
                    Collections.max(answer.versions().values()),
                    answer.failed()));
      }
      journal.setTrouble("");
    } catch (LinkException e) {
      journal.setTrouble(e.getMessage() + "; " + e.advice());
    }
  }

  @Override
  long install(List<Script> scripts) throws IOException {
    Injection.Compilation compilation =
        before ->
            console.checked(
                diagnostics -> {
                  Program program = Compilers.compile(vm, scripts, before, diagnostics);
                  Overrun.check(vm, program, false, diagnostics);
                  return program;
                });
    try (Injection injection = Injection.prepare(project, compilation, console)) {
      injection.carryOut(link, 0);
    }
    setRecord(project.programs().read());
    events.forgetFaults();
    surveysDue = SURVEYS_AFTER_NEWS;
    return record().of(scripts.get(0).handler()).orElseThrow().highestSent();
  }

  @Override
  boolean apply(String action, JsonNode arguments) {
    surveysDue = Math.max(surveysDue, action.equals("survey") ? 1 : 0);
    return action.equals("survey");
  }

  @Override
  void release() {
    link.close();
  }
}
