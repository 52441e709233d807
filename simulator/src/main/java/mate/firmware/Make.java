package mate.firmware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mate.builder.Application;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.files.Folders;
import mate.files.Hash;
import mate.files.Secrets;
import mate.wire.Bytes;

/**
 * Builds targets of an application's Makefile, and keeps the results under a hash of the inputs.
 */
final class Make {
  private static final int MOST_MESSAGES = 12;
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "(?m)^(?:\\./)?([^\\s:]+):(\\d+):(?:\\d+:)? (?!warning|note)(?:error: )?(.*)$");

  private Make() {}

  /** Variables that are worth finding only if the build has to run. */
  interface Environment {
    Map<String, String> get() throws IOException;
  }

  /** Gives the path of the target's main.elf. */
  static Path build(
      Application application,
      String target,
      List<String> settings,
      Environment environment,
      Consumer<String> progress)
      throws IOException {
    Path cached = placeOf(application, target, settings);
    Path elf = cached.resolve("main.elf");
    if (!Files.exists(elf)) {
      Map<String, String> variables = environment.get();
      progress.accept("Building " + target + " (kept for next time)");
      run(application, target, settings, variables, progress);
    }
    return elf;
  }

  /** For a target that also reads a TinyOS tree, which the hash does not cover. */
  static Path buildAfresh(
      Application application,
      String target,
      List<String> settings,
      Environment environment,
      Consumer<String> progress)
      throws IOException {
    Path cached = placeOf(application, target, settings);
    Map<String, String> variables = environment.get();
    progress.accept("Building " + target + " with TinyOS");
    Folders.deleteTree(cached);
    run(
        application,
        target,
        settings,
        variables,
        output ->
            output.lines().filter(line -> line.matches("(?!/).*: warning: .*")).forEach(progress));
    return Files.copy(
        cached.resolve("main.exe"),
        cached.resolve("main.elf"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private static Path placeOf(Application application, String target, List<String> settings) {
    Hash key =
        new Hash()
            .add(System.getProperty("os.arch"))
            .add(Objects.requireNonNullElse(System.getenv("MATE_NESCC"), ""));
    settings.forEach(key::add);
    application
        .files()
        .forEach(
            (name, content) -> key.add(name).add(Application.hashable(name, content.toArray())));
    return Folders.cache().resolve("firmware").resolve(target + "-" + key.hex());
  }

  private static void run(
      Application application,
      String target,
      List<String> settings,
      Map<String, String> variables,
      Consumer<String> progress)
      throws IOException {
    Path cached = placeOf(application, target, settings);
    // Firmware may hold a key.
    Secrets.createFolder(Folders.parentOf(cached));
    Path draft = Folders.draftBeside(cached);
    try {
      for (Map.Entry<String, Bytes> file : application.files().entrySet()) {
        Files.createDirectories(Folders.parentOf(draft.resolve(file.getKey())));
        Files.write(draft.resolve(file.getKey()), file.getValue().toArray());
      }
      Tool.Result result =
          new Tool(
                  Stream.concat(Stream.of("make", "-s", target), settings.stream()).toList(),
                  draft,
                  variables)
              .run();
      if (!result.succeeded()) {
        throw explain(result, application);
      }
      if (!result.output().isBlank()) {
        progress.accept(result.output().strip());
      }
      if (!Files.exists(cached.resolve("main.elf"))) {
        Folders.deleteTree(cached);
        Folders.publish(draft.resolve("build").resolve(target), cached);
      }
    } finally {
      Folders.deleteTree(draft);
    }
  }

  /** Shows the compiler's complaints against the user's own files, not their copies. */
  private static Failure explain(Tool.Result result, Application application) {
    if (result
        .output()
        .matches("(?s).*(simavr/\\w+\\.h: No such|cannot find -l(simavr|elf)|libelf\\.h).*")) {
      return Failure.environment(
          "emulating a chip needs simavr's library",
          "on Debian or Ubuntu: sudo apt-get install libsimavr-dev libelf-dev");
    }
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
    if (complaint.contains("avr/io.h")) {
      return "install the AVR C library (Debian: avr-libc)";
    }
    return complaint.matches(
            ".*\\b(init|TimerC|GenericComm|TOS_Msg\\w*|RandomLFSR|Main|redOn|greenOn|yellowOn)\\b.*")
        ? "this is a name from TinyOS 1.x; docs/migration.md gives the one that replaces it"
        : "correct the nesC; docs/extending.md lists what a component can use";
  }
}
