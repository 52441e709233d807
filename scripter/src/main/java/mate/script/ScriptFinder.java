package mate.script;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Spelling;
import mate.files.Folders;
import mate.vm.Handler;
import mate.vm.Vm;

/** Turns the SCRIPT arguments of a command into scripts. */
public final class ScriptFinder {
  private static final Set<String> EXTENSIONS = Set.of("", "txt", "ts", "tsc", "script", "asm");

  private final Vm vm;
  private final Diagnostics diagnostics;
  private final Map<Handler, Script> found = new LinkedHashMap<>();

  private ScriptFinder(Vm vm, Diagnostics diagnostics) {
    this.vm = vm;
    this.diagnostics = diagnostics;
  }

  /** Each argument is HANDLER=FILE, a file named after its handler, or a folder of such files. */
  public static List<Script> find(Vm vm, List<String> arguments, Diagnostics diagnostics) {
    ScriptFinder finder = new ScriptFinder(vm, diagnostics);
    arguments.forEach(argument -> diagnostics.attempt(() -> finder.argument(argument)));
    diagnostics.check();
    return List.copyOf(finder.found.values());
  }

  private void argument(String argument) {
    Path path = Path.of(argument);
    int equals = argument.indexOf('=');
    if (vm.isWholeProgram()) {
      Handler whole = vm.capsules().get(0);
      boolean named =
          argument.toLowerCase(Locale.ROOT).startsWith(whole.key() + "=") && !Files.exists(path);
      add(
          whole,
          SourceFile.read(onlyProgram(named ? Path.of(argument.substring(equals + 1)) : path)));
    } else if (Files.isDirectory(path)) {
      folder(path);
    } else if (equals > 0 && !Files.exists(path)) {
      add(
          handler(vm, argument.substring(0, equals), ""),
          SourceFile.read(Path.of(argument.substring(equals + 1))));
    } else {
      SourceFile source = SourceFile.read(path);
      add(handler(vm, stem(path), "; to choose one, write HANDLER=" + argument), source);
    }
  }

  private Path onlyProgram(Path given) {
    if (!Files.isDirectory(given)) {
      return given;
    }
    String suffix = "." + vm.runtime().suffix();
    List<Path> files =
        Folders.list(given).stream()
            .filter(file -> Folders.nameOf(file).toLowerCase(Locale.ROOT).endsWith(suffix))
            .toList();
    if (files.size() != 1) {
      throw Diagnostic.error(
              Code.UNKNOWN_HANDLER,
              "the folder " + given + " holds " + files.size() + " " + suffix + " files")
          .help("a " + vm.language().name() + " program is one file; name it")
          .failure();
    }
    return files.get(0);
  }

  /** The file of a folder that holds a handler's script, or else the one that would. */
  public static Path fileFor(Vm vm, Handler handler, Path folder) {
    String suffix = vm.runtime().suffix();
    return Folders.list(folder).stream()
        .filter(
            file ->
                vm.isWholeProgram()
                    ? extension(file).equals(suffix)
                    : stem(file).equalsIgnoreCase(handler.key())
                        && EXTENSIONS.contains(extension(file)))
        .filter(file -> !Files.isDirectory(file))
        .findFirst()
        .orElse(folder.resolve((vm.isWholeProgram() ? "main" : handler.key()) + "." + suffix));
  }

  private static String extension(Path file) {
    return Folders.nameOf(file)
        .substring(stem(file).length())
        .replaceFirst("^\\.", "")
        .toLowerCase(Locale.ROOT);
  }

  private void folder(Path folder) {
    int before = found.size();
    for (Path file : Folders.list(folder)) {
      if (!Files.isRegularFile(file) || !EXTENSIONS.contains(extension(file))) {
        continue;
      }
      Optional<Handler> handler = vm.handler(stem(file));
      if (handler.isPresent()) {
        add(handler.get(), SourceFile.read(file));
      } else if (Spelling.closest(stem(file), names(vm)).isPresent()) {
        diagnostics.add(
            Diagnostic.warning(
                    Code.UNKNOWN_HANDLER, file + " is not named after a handler, and is skipped")
                .suggest(stem(file), names(vm), ""));
      }
    }
    if (found.size() == before) {
      throw Diagnostic.error(Code.UNKNOWN_HANDLER, "the folder " + folder + " holds no script")
          .help(
              "name each after its handler: "
                  + names(vm).stream().map(name -> name + ".txt").collect(joining(", ")))
          .failure();
    }
  }

  private static String stem(Path file) {
    return Folders.nameOf(file).replaceFirst("\\.[^.]*$", "");
  }

  private static List<String> names(Vm vm) {
    return vm.capsules().stream().map(Handler::key).toList();
  }

  public static Handler handler(Vm vm, String name, String moreHelp) {
    return vm.capsules().stream()
        .filter(each -> each.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                Diagnostic.error(
                        Code.UNKNOWN_HANDLER, "`" + name + "` is not a handler of " + vm.name())
                    .help(
                        Spelling.closest(name, names(vm))
                                .map(near -> "the closest name is `" + near + "`; ")
                                .orElse("")
                            + "its handlers are "
                            + String.join(", ", names(vm))
                            + moreHelp)
                    .failure());
  }

  private void add(Handler handler, SourceFile source) {
    Script earlier = found.putIfAbsent(handler, new Script(handler, source));
    if (earlier != null) {
      throw Diagnostic.error(
              Code.NAME_CLASH,
              "both "
                  + earlier.source().name()
                  + " and "
                  + source.name()
                  + " are for "
                  + handler.key())
          .help(
              vm.isWholeProgram()
                  ? "a program is one file; put it all in one"
                  : "give one script for each handler")
          .failure();
    }
  }
}
