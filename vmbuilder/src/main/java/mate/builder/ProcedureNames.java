package mate.builder;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mate.vm.VmRuntime;

/** How a FUNCTION element may spell a procedure of a language with a library of its own. */
final class ProcedureNames {
  private static final String PREFIX = "mf_";
  private static final Pattern DEFINITION = Pattern.compile("(?m)^\\(define\\S* \\(?([^\\s()]+)");
  private static final List<String> SPELLINGS =
      List.of(
          "->",
          "2",
          "-",
          "_",
          "?",
          "p",
          "!",
          "b",
          "<",
          "_lt",
          ">",
          "_gt",
          "=",
          "_eq",
          "+",
          "_plus",
          "*",
          "_times",
          "/",
          "_slash",
          "&",
          "_ampersand",
          "^",
          "_caret",
          "|",
          "_bar");

  private ProcedureNames() {}

  /**
   * The names, as in mf_set_carb, that the written one may stand for: that, mset_carb or set-car!.
   */
  static List<String> meantBy(String written) {
    String name = written.toLowerCase(Locale.ROOT);
    if (name.startsWith(PREFIX)) {
      return List.of(name);
    }
    return name.startsWith("m")
        ? List.of(mangle(name), mangle(name.substring(1)))
        : List.of(mangle(name));
  }

  /** Those that the compiler supplies, and which so need nothing in the firmware. */
  static Set<String> suppliedBy(VmRuntime runtime, Path folder) {
    return runtime.builtinFiles().stream()
        .flatMap(file -> DEFINITION.matcher(Library.read(folder.resolve(file)).text()).results())
        .map(found -> mangle(found.group(1)))
        .collect(Collectors.toSet());
  }

  private static String mangle(String procedure) {
    String name = procedure;
    for (int i = 0; i < SPELLINGS.size(); i += 2) {
      name = name.replace(SPELLINGS.get(i), SPELLINGS.get(i + 1));
    }
    return PREFIX + name;
  }
}
