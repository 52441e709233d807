package mate.firmware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.builder.Application;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.files.Folders;
import mate.files.Hash;
import mate.wire.Bytes;

/** A built image, in the cache. */
public record Firmware(Platform platform, Path elf) {
  private static final int MOST_MESSAGES = 12;
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "(?m)^(?:\\./)?([^\\s:]+):(\\d+):(?:\\d+:)? (?!warning|note)(?:error: )?(.*)$");

  /** Flash and static RAM, in bytes. */
  public record Size(int flash, int ram) {}

  public static Firmware build(
      Application application, Platform platform, Consumer<String> progress) throws IOException {
    return build(application, platform, List.of(), progress);
  }

  /** The settings are make's, such as {@code SIM_CFLAGS=-O0}. The cache is keyed on all inputs. */
  public static Firmware build(
      Application application, Platform platform, List<String> settings, Consumer<String> progress)
      throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    application.missing().forEach(missing -> diagnostics.add(missing.asError()));
    diagnostics.check();
    Hash key =
        new Hash()
            .add(System.getProperty("os.arch"))
            .add(Objects.requireNonNullElse(System.getenv("MATE_NESCC"), ""));
    settings.forEach(key::add);
    application.files().forEach((name, content) -> key.add(name).add(content.toArray()));
    Path cached = Folders.cache().resolve("firmware").resolve(platform + "-" + key.hex());
    if (!Files.exists(cached.resolve("main.elf"))) {
      compile(application, platform, settings, cached, progress);
    }
    return new Firmware(platform, cached.resolve("main.elf"));
  }

  private static void compile(
      Application application,
      Platform platform,
      List<String> settings,
      Path cached,
      Consumer<String> progress)
      throws IOException {
    Tool.require(platform.tools());
    Path nescc = Nescc.provide(progress);
    progress.accept("Building firmware for " + platform + " (kept for next time)");
    Path draft = Folders.draftBeside(cached);
    try {
      for (Map.Entry<String, Bytes> file : application.files().entrySet()) {
        Files.createDirectories(Folders.parentOf(draft.resolve(file.getKey())));
        Files.write(draft.resolve(file.getKey()), file.getValue().toArray());
      }
      List<String> make = new ArrayList<>(List.of("make", "-s", platform.target()));
      make.addAll(settings);
      Tool.Result result = new Tool(make, draft, Map.of("MATE_NESCC", nescc.toString())).run();
      if (!result.succeeded()) {
        throw explain(result, application);
      }
      if (!result.output().isBlank()) {
        progress.accept(result.output().strip());
      }
      Path built = draft.resolve("build").resolve(platform.target());
      if (!Files.exists(cached.resolve("main.elf"))) {
        Folders.deleteTree(cached);
        Folders.publish(built, cached);
      }
    } finally {
      Folders.deleteTree(draft);
    }
  }

  /** Shows the compiler's complaints against the user's own files, not their copies. */
  private static Failure explain(Tool.Result result, Application application) {
    List<Diagnostic> errors = new ArrayList<>();
    Matcher complaint = COMPLAINT.matcher(result.output());
    while (complaint.find() && errors.size() < MOST_MESSAGES) {
      Bytes content = application.files().get(complaint.group(1));
      if (content != null) {
        String name = application.origins().getOrDefault(complaint.group(1), complaint.group(1));
        SourceFile source = new SourceFile(name, new String(content.toArray(), UTF_8));
        errors.add(
            Diagnostic.error(
                    Code.FIRMWARE,
                    source.line(Integer.parseInt(complaint.group(2))),
                    complaint.group(3))
                .help(remedy(complaint.group(3))));
      }
    }
    if (errors.isEmpty()) {
      return Failure.environment(
          "the firmware could not be built:\n" + result.lastLines(MOST_MESSAGES),
          "check that the C compiler works, and that the disk has room");
    }
    return new Failure(
        Failure.Kind.INPUT, errors.stream().map(Diagnostic::render).collect(joining()), errors);
  }

  private static String remedy(String complaint) {
    return complaint.matches(
            ".*\\b(init|TimerC|GenericComm|TOS_Msg\\w*|RandomLFSR|Main|redOn|greenOn|yellowOn)\\b.*")
        ? "this is a name from TinyOS 1.x; docs/migration.md gives the one that replaces it"
        : "correct the nesC; docs/extending.md lists what a component can use";
  }

  /** For the simulator, these are the mote's part of a host program. */
  public Size size() throws IOException {
    Tool.Result result = Tool.run(Folders.parentOf(elf), "size", "app.o");
    Matcher figures =
        Pattern.compile("(?m)^\\s*(\\d+)\\s+(\\d+)\\s+(\\d+)").matcher(result.output());
    if (!figures.find()) {
      throw new IOException("cannot measure " + elf + ": " + result.output());
    }
    int data = Integer.parseInt(figures.group(2));
    return new Size(
        Integer.parseInt(figures.group(1)) + data, data + Integer.parseInt(figures.group(3)));
  }
}
