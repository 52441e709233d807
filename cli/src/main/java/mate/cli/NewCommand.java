package mate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import mate.builder.Catalogue;
import mate.builder.Library;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.files.AtomicFile;
import mate.files.Folders;
import mate.script.Compilers;
import mate.script.Language;
import mate.vm.Vm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** mate new. */
@Command(
    description = "Writes a small project, or adds a function or a context of your own to one.",
    customSynopsis = {
      "mate new DIR [--language=L]",
      "       mate new function|context NAME [--vm=VM]"
    },
    footer = {
      "%nExamples:",
      "  mate new garden --language tinyscheme",
      "  mate new function dewpoint",
      "  mate new context Alarm"
    })
final class NewCommand implements Callable<Integer> {
  private static final String PARTS = "parts";

  private final Console console;

  @Parameters(
      arity = "1..2",
      paramLabel = "WHAT",
      description = "A folder; or `function` or `context`, and a name.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--language",
      paramLabel = "L",
      description = "tinyscript (the default), or another such as tinyscheme or tml.")
  private String language = "tinyscript";

  @Mixin private VmOption vmOption = new VmOption();

  NewCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    boolean extension = List.of("function", "context").contains(words.get(0));
    if (extension != (words.size() == 2)) {
      throw Failure.usage(
          "these arguments do not fit",
          "write `mate new DIR`, `mate new function NAME` or `mate new context NAME`");
    }
    if (extension) {
      extension(words.get(0), words.get(1));
    } else {
      project(Path.of(words.get(0)));
    }
    return 0;
  }

  private void project(Path folder) throws IOException {
    String chosen = language.toLowerCase(Locale.ROOT);
    if (!Catalogue.languages().contains(chosen)) {
      throw Failure.usage(
          "there is no language `" + language + "`",
          "choose from " + String.join(", ", Catalogue.languages()));
    }
    String plain =
        Folders.nameOf(folder.toAbsolutePath().normalize())
            .replaceAll("[^A-Za-z0-9]", "")
            .replaceFirst("^\\d+", "");
    String name = plain.isEmpty() || plain.length() > 40 ? "project" : plain;
    Map<Path, String> files = new LinkedHashMap<>();
    for (Path template : Folders.list(Catalogue.starterOf(chosen))) {
      String file = Folders.nameOf(template).replace(Catalogue.STARTER_VM, name + ".vmsf");
      files.put(
          folder.resolve(file), Library.read(template).text().replace("@Name@", capitalized(name)));
    }
    Folders.list(folder).stream()
        .filter(file -> Folders.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".vmsf"))
        .forEach(NewCommand::refuse);
    create(files);
    console.progress("In that folder, try `mate run --topology grid:3x3` or `mate studio`.");
  }

  private static String capitalized(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  private void extension(String kind, String given) throws IOException {
    if (!given.matches("[A-Za-z][A-Za-z0-9_]{0,40}")) {
      throw Failure.usage(
          "`" + given + "` cannot name a " + kind,
          "use a letter, then letters, digits and underscores");
    }
    String name = kind.equals("function") ? given.toLowerCase(Locale.ROOT) : capitalized(given);
    Project project = vmOption.isPresent() ? vmOption.open(console) : null;
    if (project != null && isTaken(project.vm(), name)) {
      throw Failure.usage(
          project.vm().name() + " already has something named `" + name + "`",
          "choose another name");
    }
    Path vmsf = project == null || project.specification() == null ? null : project.path();
    Path parts = vmsf == null ? Path.of(PARTS) : vmsf.resolveSibling(PARTS);
    Map<Path, String> files = new LinkedHashMap<>();
    for (Path template : Folders.list(Library.root().resolve("starters/" + kind))) {
      String text =
          Library.read(template)
              .text()
              .replace("@name@", name)
              .replace("@NAME@", name.toUpperCase(Locale.ROOT))
              .replace("@key@", name.toLowerCase(Locale.ROOT));
      files.put(parts.resolve(Folders.nameOf(template).replace("NAME", name)), text);
    }
    create(files);
    enlist(vmsf, "<" + kind.toUpperCase(Locale.ROOT) + " NAME=\"" + name + "\">");
  }

  private static boolean isTaken(Vm vm, String name) {
    Language.Lexicon lexicon = Compilers.of(vm).lexicon(vm);
    String key = name.toLowerCase(Locale.ROOT);
    return vm.function(name).isPresent()
        || vm.handler(name).isPresent()
        || vm.primitive(key).isPresent()
        || lexicon.keywords().contains(key)
        || lexicon.builtins().contains(key);
  }

  /**
   * The lines go behind what the user wrote, byte for byte. UTF-16 and XML files are left to the
   * user.
   */
  private void enlist(@Nullable Path vmsf, String element) throws IOException {
    String search = "<SEARCH PATH=\"" + PARTS + "\">";
    String text =
        vmsf == null ? "" : new String(Files.readAllBytes(vmsf), StandardCharsets.ISO_8859_1);
    String lines = (text.contains(search) ? "" : search + "\n") + element + "\n";
    if (vmsf == null || text.indexOf('\0') >= 0 || text.contains("/>")) {
      console.progress("Add to the .vmsf file:\n" + lines.strip());
      return;
    }
    String added = (text.endsWith("\n") ? "" : "\n") + lines;
    AtomicFile.write(
        vmsf.toRealPath(),
        (text + (text.contains("\r\n") ? added.replace("\n", "\r\n") : added))
            .getBytes(StandardCharsets.ISO_8859_1));
    console.out().println("Added " + element + " to " + Library.show(vmsf));
  }

  private static void refuse(Path file) {
    throw Diagnostic.error(Code.WOULD_OVERWRITE, file + " is there already, so nothing was written")
        .help("choose another name")
        .failure();
  }

  private void create(Map<Path, String> files) throws IOException {
    files.keySet().stream()
        .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
        .forEach(NewCommand::refuse);
    for (Map.Entry<Path, String> file : files.entrySet()) {
      AtomicFile.write(file.getKey(), file.getValue().getBytes(UTF_8));
      console.out().println("Wrote " + Library.show(file.getKey()));
    }
  }
}
