package mate.vm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.description.Element;
import mate.description.ElementReader;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.SourceFile;

/**
 * The nesC interpreter of a language and the instructions that it runs itself, as the head of its
 * .idf file and the elements below describe them.
 */
public record VmRuntime(Map<String, String> facts, Map<String, Element> instructions) {
  /** The runtime of a language file that names none. */
  public static final String CLASSIC = "classic";

  private static final List<String> FACTS =
      List.of("compiler", "slots", "program", "suffix", "constants", "options", "builtins");

  public static VmRuntime read(SourceFile file) {
    List<Element> elements = ElementReader.read(file);
    if (elements.isEmpty() || !elements.get(0).is("RUNTIME")) {
      throw Diagnostic.error(Code.MISSING_PART, file.line(1), "this file must start with RUNTIME")
          .help("add <RUNTIME name=\"...\" compiler=\"...\">")
          .failure();
    }
    return of(elements.get(0), elements.subList(1, elements.size()));
  }

  public static VmRuntime of(Element head, List<Element> definitions) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("runtime", head.require("name"));
    facts.put("compiler", head.require("compiler"));
    FACTS.forEach(
        fact ->
            head.value(fact).ifPresent(value -> facts.put(fact, value.replaceAll("\\s+", " "))));
    head.values()
        .forEach(
            (key, value) -> {
              if (key.matches("cause\\d{1,3}") && value.matches("[A-Z_]+ .+")) {
                facts.put(key, value);
              }
            });
    Map<String, Element> instructions = new LinkedHashMap<>();
    for (Element element : definitions) {
      instructions.put(
          element.require("opcode"),
          new Element("PRIMITIVE", element.attributes(), element.span()));
    }
    return new VmRuntime(facts, instructions);
  }

  public String name() {
    return facts.getOrDefault("runtime", "");
  }

  /** The name of the compiler that targets it. */
  public String compiler() {
    return facts.getOrDefault("compiler", "");
  }

  /** How many variables of each kind it has, where the operands do not say. */
  public Map<String, Integer> slots() {
    return numbers("slots");
  }

  /** Numbers that its compiler and its nesC must agree on. */
  public Map<String, Integer> constants() {
    return numbers("constants");
  }

  public int constant(String name) {
    return Objects.requireNonNull(constants().get(name), name);
  }

  /** The constants that a VM's OPTION may set, each with its least and greatest value. */
  public Map<String, List<Integer>> options() {
    Map<String, List<Integer>> ranges = new LinkedHashMap<>();
    Matcher each =
        Pattern.compile("(\\w+):(\\d{1,5})-(\\d{1,5})").matcher(facts.getOrDefault("options", ""));
    while (each.find()) {
      ranges.put(
          each.group(1), List.of(Integer.valueOf(each.group(2)), Integer.valueOf(each.group(3))));
    }
    return ranges;
  }

  public VmRuntime withConstant(String name, int value) {
    Map<String, String> changed = new LinkedHashMap<>(facts);
    changed.merge(
        "constants",
        "",
        (all, unused) -> all.replaceFirst("\\b" + name + ":\\w+", name + ":" + value));
    return new VmRuntime(changed, instructions);
  }

  /** A run-time error that only this runtime raises. */
  public record Cause(int number, String name, String meaning) {}

  public List<Cause> causes() {
    return facts.entrySet().stream()
        .filter(fact -> fact.getKey().startsWith("cause"))
        .map(
            fact ->
                new Cause(
                    Integer.parseInt(fact.getKey().substring("cause".length())),
                    fact.getValue().split(" ", 2)[0],
                    fact.getValue().split(" ", 2)[1]))
        .toList();
  }

  /** The name of the one capsule, in a language whose handlers all come from one program. */
  public Optional<String> program() {
    return Optional.ofNullable(facts.get("program"));
  }

  /** How the names of its source files usually end, without the dot. */
  public String suffix() {
    return facts.getOrDefault("suffix", "txt");
  }

  /** The files beside it that define procedures which the compiler supplies. */
  public List<String> builtinFiles() {
    return Attributes.words(facts.get("builtins"));
  }

  private Map<String, Integer> numbers(String fact) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    Matcher each =
        Pattern.compile("(\\w+):(0x\\p{XDigit}{1,4}|0|[1-9]\\d{0,4})")
            .matcher(facts.getOrDefault(fact, ""));
    while (each.find()) {
      numbers.put(each.group(1), Integer.decode(each.group(2)));
    }
    return numbers;
  }

  /** A listed primitive with its definition filled in, if this runtime has one. */
  public Element define(Element listed) {
    Element definition = instructions.get(listed.require("opcode").toLowerCase(Locale.ROOT));
    Element defined = listed;
    if (definition != null) {
      for (Map.Entry<String, String> attribute : definition.values().entrySet()) {
        if (!attribute.getKey().equals("opcode")) {
          defined = defined.with(attribute.getKey(), attribute.getValue());
        }
      }
    }
    return defined;
  }
}
