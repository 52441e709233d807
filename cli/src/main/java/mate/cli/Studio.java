package mate.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import mate.diagnostic.Failure;
import mate.script.Compilers;
import mate.vm.Option;
import mate.vm.Vm;
import mate.wire.DataType;
import org.jspecify.annotations.Nullable;

/** What the studio's page can ask for. The page names handlers and never paths. */
final class Studio implements AutoCloseable {
  /** Starts or connects to the motes of a project. */
  interface Fields {
    Field open(Project project) throws IOException;
  }

  private record Session(Project project, Workspace workspace, Field field) {}

  private final Composer composer;
  private final Fields fields;
  private final Console console;
  private final @Nullable Path scripts;
  private volatile @Nullable Session session;

  /** New VMs are saved in the home folder. */
  Studio(Path home, Fields fields, @Nullable Path scripts, Console console) {
    this.composer = new Composer(home);
    this.fields = fields;
    this.scripts = scripts;
    this.console = console;
  }

  synchronized void open(Project project) throws IOException {
    Workspace workspace =
        new Workspace(project.vm(), scripts != null ? scripts : project.scriptFolder());
    Session before = session;
    // A serial port has one user at a time.
    if (before != null && !before.field().isSimulated()) {
      before.field().close();
    }
    Field field = fields.open(project);
    field.begin();
    session = new Session(project, workspace, field);
    if (before != null) {
      before.field().close();
    }
  }

  private Session current() {
    Session now = session;
    if (now == null) {
      throw Failure.usage("no VM is open", "compose one, and save it");
    }
    return now;
  }

  String readings() {
    Session now = session;
    return now == null ? "\n" : now.field().journal.csv();
  }

  Object handle(String action, JsonNode arguments) throws IOException {
    return switch (action) {
      case "project" -> session == null ? Map.of() : describe(current());
      case "catalogue" -> composer.catalogue();
      case "compose" -> composer.preview(arguments);
      case "create" -> {
        open(Project.open(composer.save(arguments), console));
        yield Map.of();
      }
      case "files" -> current().workspace().read();
      case "save" ->
          current()
              .workspace()
              .save(
                  arguments.path("handler").asText(),
                  arguments.path("text").asText(),
                  arguments.path("revision").asText(),
                  arguments.path("force").asBoolean());
      case "check" ->
          ScriptCheck.of(
              current().project().vm(),
              current().workspace().scriptsFrom(arguments.path("texts")),
              current().field().record());
      case "inject" -> Map.of("version", current().field().inject(current().workspace().scripts()));
      case "poll" -> current().field().journal.since(arguments.path("since").asLong());
      default -> {
        current().field().control(action, arguments);
        yield Map.of();
      }
    };
  }

  private static Map<String, Object> describe(Session session) {
    Vm vm = session.project().vm();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("name", vm.name());
    facts.put("language", vm.language().name());
    facts.put("lexicon", Compilers.of(vm).lexicon(vm));
    facts.put("capsuleSize", vm.option(Option.CAPSULE_SIZE));
    facts.put("wholeProgram", vm.isWholeProgram());
    facts.put("simulated", session.field().isSimulated());
    facts.put("links", session.field().links());
    facts.put(
        "contexts",
        vm.handlers().stream()
            .map(each -> Map.of("name", each.key(), "description", each.description()))
            .toList());
    facts.put(
        "functions",
        vm.callable().stream()
            .filter(each -> !each.name().startsWith("%"))
            .map(
                each ->
                    Map.of(
                        "name",
                        each.name(),
                        "takes",
                        each.takes(),
                        "gives",
                        each.gives(),
                        "description",
                        each.instruction().description(),
                        "sensor",
                        each.resultType().filter(DataType::isReading).isPresent()))
            .toList());
    return facts;
  }

  @Override
  public void close() {
    Session now = session;
    if (now != null) {
      now.field().close();
    }
  }
}
