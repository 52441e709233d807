package mate.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.files.Folders;
import mate.files.Secrets;
import mate.vm.Instruction;
import mate.vm.Vm;
import mate.wire.Bytes;

/**
 * The nesC side of a VM folder, in memory: all that the firmware is built from.
 *
 * @param files by their path in the folder
 * @param origins the user's file behind each copy of one, for the compiler's messages
 * @param missing a warning for each component that the VM names and no folder has
 */
public record Application(
    SortedMap<String, Bytes> files, Map<String, String> origins, List<Diagnostic> missing) {

  /** Whether the file of a VM folder holds the key. */
  public static boolean isSecret(String name) {
    return name.equals("MateKey.h") || name.equals(Vmdf.KEY_FILE_NAME);
  }

  /** What stands for a file of a VM folder in a hash. */
  public static byte[] hashable(String name, byte[] content) {
    return isSecret(name) ? Secrets.digest(content) : content;
  }

  public static Application of(Specification specification) {
    Vm vm = specification.vm();
    String origin = Folders.nameOf(specification.file());
    Map<String, String> texts = new TreeMap<>();
    texts.put("MateConstants.h", ConstantsHeader.emit(vm, origin));
    texts.put("MateMessages.h", MessagesHeader.emit(vm, origin));
    texts.put("MateInstructions.h", InstructionsHeader.emit(vm, origin));
    texts.put("MateDispatch.s", DispatchTable.emit(vm, origin));
    texts.put("MateTopLevel.nc", TopLevel.emit(vm, origin));
    List<SourceFile> roots = new ArrayList<>();
    texts.forEach((name, text) -> roots.add(new SourceFile(name, text)));
    vm.key().ifPresent(key -> texts.put("MateKey.h", ConstantsHeader.emitKey(key, origin)));
    Set<String> provided = new HashSet<>(texts.keySet());
    for (Path file : platformFiles()) {
      SourceFile source = Library.read(file);
      texts.put(Library.root().relativize(file).toString().replace('\\', '/'), source.text());
      if (source.name().endsWith(".nc") || source.name().endsWith(".h")) {
        provided.add(Folders.nameOf(file));
        roots.add(source);
      }
    }
    Map<String, String> origins = new TreeMap<>();
    new SourceCollector(specification.sources(), provided)
        .collect(roots)
        .forEach(
            (name, source) -> {
              texts.put("src/" + name, source.text());
              origins.put("src/" + name, source.name());
            });
    texts.put("Makefile", Makefile.emit(specification, origin));
    texts.putAll(Volumes.emit(vm));
    SortedMap<String, Bytes> files = new TreeMap<>();
    texts.forEach((name, text) -> files.put(name, Bytes.of(text.getBytes(UTF_8))));
    return new Application(files, origins, missing(specification, files.keySet()));
  }

  private static List<Path> platformFiles() {
    return Library.folders("platforms").stream()
        .flatMap(folder -> Folders.list(folder).stream())
        .filter(Files::isRegularFile)
        .toList();
  }

  private static List<Diagnostic> missing(Specification specification, Set<String> files) {
    Map<String, Span> wanted = new LinkedHashMap<>();
    specification
        .vm()
        .contexts()
        .forEach(each -> wanted.put(each.component(), each.source().spanOf("name")));
    for (Instruction instruction : specification.vm().instructions()) {
      if (instruction.component() != null) {
        wanted.put(instruction.component(), instruction.source().spanOf("opcode"));
      }
    }
    SearchPath path = specification.sources();
    List<Diagnostic> missing = new ArrayList<>();
    wanted.forEach(
        (component, span) -> {
          if (!files.contains("src/" + component + ".nc")) {
            missing.add(
                Diagnostic.warning(
                        Code.MISSING_FILE,
                        span,
                        component + ".nc was not found, and the firmware needs it")
                    .note(path.whereItLooked())
                    .help(
                        path.find(component + ".nc")
                            .map(
                                file ->
                                    "rename " + Library.show(file) + ": letter case counts in nesC")
                            .orElse("write that component, and put it beside this file")));
          }
        });
    return missing;
  }

  /** The application as it stands in a VM folder, edits included. */
  public static Application in(Path folder) throws IOException {
    SortedMap<String, Bytes> files = new TreeMap<>();
    List<Path> paths = new ArrayList<>(Folders.list(folder));
    paths.removeIf(path -> !Folders.nameOf(path).matches("Makefile|.*\\.(nc|h|c|s|xml)"));
    for (String part : List.of("src", "platforms")) {
      Library.below(folder.resolve(part)).forEach(each -> paths.addAll(Folders.list(each)));
    }
    Map<String, String> origins = new TreeMap<>();
    for (Path path : paths) {
      if (Files.isRegularFile(path)) {
        String name = folder.relativize(path).toString().replace('\\', '/');
        files.put(name, Bytes.of(Files.readAllBytes(path)));
        origins.put(name, Library.show(path));
      }
    }
    return new Application(files, origins, List.of());
  }
}
