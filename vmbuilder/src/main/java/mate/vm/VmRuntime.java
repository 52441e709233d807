package mate.vm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.description.Element;
import mate.description.ElementReader;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.SourceFile;

/**
 * The nesC interpreter of a language and the instructions that it runs itself, as its .idf file
 * describes them.
 *
 * @param compiler the name of the compiler that targets it
 * @param slots how many variables of each kind it has, where the operands do not say
 */
public record VmRuntime(
    String name, String compiler, Map<String, Integer> slots, Map<String, Element> instructions) {
  /** The runtime of a language file that names none. */
  public static final String CLASSIC = "classic";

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
    Map<String, Integer> slots = new LinkedHashMap<>();
    Matcher slot = Pattern.compile("([a-z]+):(\\d{1,3})").matcher(head.value("slots").orElse(""));
    while (slot.find()) {
      slots.put(slot.group(1), Integer.parseInt(slot.group(2)));
    }
    Map<String, Element> instructions = new LinkedHashMap<>();
    for (Element element : definitions) {
      instructions.put(
          element.require("opcode"),
          new Element("PRIMITIVE", element.attributes(), element.span()));
    }
    return new VmRuntime(head.require("name"), head.require("compiler"), slots, instructions);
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
