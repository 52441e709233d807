package mate.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.files.Folders;
import mate.files.Hash;
import mate.wire.Bytes;
import net.tinyos.message.Message;

/** Compiles generated classes with the JDK's compiler, and keeps the result in the cache. */
final class ClassCompiler {
  private ClassCompiler() {}

  /** Takes sources by class name, and gives class files by file name. */
  static Map<String, Bytes> compile(Map<String, String> sources) throws IOException {
    Hash key = new Hash().add(Runtime.version().toString());
    sources.values().forEach(key::add);
    Path cached = Folders.cache().resolve("classes").resolve(key.hex());
    if (Files.isDirectory(cached)) {
      return classesIn(cached);
    }
    Path draft = draftFor(cached);
    try {
      compileInto(draft, sources);
      Map<String, Bytes> classes = classesIn(draft);
      if (Folders.parentOf(draft).equals(Folders.parentOf(cached))) {
        Folders.publish(draft, cached);
      }
      return classes;
    } finally {
      Folders.deleteTree(draft);
    }
  }

  /** The cache only saves time, so one that cannot be written stops nothing. */
  private static Path draftFor(Path cached) throws IOException {
    try {
      return Files.createDirectories(Folders.draftBeside(cached));
    } catch (IOException e) {
      return Files.createTempDirectory("mate-classes");
    }
  }

  private static Map<String, Bytes> classesIn(Path folder) throws IOException {
    Map<String, Bytes> classes = new TreeMap<>();
    for (Path file : Folders.list(folder.resolve(JavaClasses.PACKAGE))) {
      classes.put(Folders.nameOf(file), Bytes.of(Files.readAllBytes(file)));
    }
    return classes;
  }

  private static void compileInto(Path folder, Map<String, String> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw Failure.environment("this Java has no compiler", "install a JDK, version 17 or later");
    }
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--release",
                "17",
                "-proc:none",
                "-g:none",
                "-implicit:none",
                "-d",
                "" + folder,
                "-cp",
                "" + Library.homeOf(Message.class)));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          "" + Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue()));
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    if (compiler.run(null, log, log, arguments.toArray(String[]::new)) != 0) {
      throw Diagnostic.error(Code.NAME_CLASH, "the generated Java classes do not compile")
          .note(log.toString(UTF_8).lines().findFirst().orElse(""))
          .help("rename the context or function that this names")
          .failure();
    }
  }
}
