package mate.vm;

import java.util.List;
import java.util.regex.Pattern;
import mate.description.Element;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The attributes of each element that describes a part of a VM, as they are bound. */
final class Attributes {
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private Attributes() {}

  record OfVm(@Nullable String name, @Nullable String desc) {}

  record OfLanguage(
      @Nullable String name, @Nullable String desc, @Nullable String firstOrderFunctions) {}

  record OfPrimitive(
      @Nullable String opcode,
      @Nullable String operands,
      @Nullable String stack,
      @Nullable String flow,
      @Nullable String desc,
      @Nullable String component,
      @Nullable String locks) {}

  record OfFunction(
      @Nullable String name,
      @Nullable String opcode,
      @Nullable String numParams,
      @Nullable String returnVal,
      @Nullable String desc,
      @Nullable String component,
      @Nullable String locks,
      @Nullable String takes,
      @Nullable String gives,
      @Nullable String aliases,
      @Nullable String within,
      @Nullable String intrinsic,
      @Nullable String routing) {}

  record OfContext(@Nullable String name, @Nullable String desc, @Nullable String id) {}

  static String orEmpty(@Nullable String value) {
    return value == null ? "" : value;
  }

  static List<String> words(@Nullable String value) {
    return BLANKS.splitAsStream(orEmpty(value)).filter(w -> !w.isEmpty()).toList();
  }

  /** A name that goes into generated code, and so may hold nothing that code would act on. */
  static String identifier(Element element, String attribute, @Nullable String bound) {
    String name = element.require(attribute, bound);
    if (!name.matches("[A-Za-z0-9_]{1,64}")) {
      throw Diagnostic.error(
              Code.BAD_VALUE, element.spanOf(attribute), "`" + name + "` cannot be part of a name")
          .help("use up to 64 ASCII letters, digits and underscores")
          .failure();
    }
    return name;
  }

  /** An identifier that starts a name in generated code. */
  static String leadingIdentifier(Element element, String attribute, @Nullable String bound) {
    String name = identifier(element, attribute, bound);
    if (Character.isDigit(name.charAt(0))) {
      throw Diagnostic.error(
              Code.BAD_VALUE, element.spanOf(attribute), "`" + name + "` starts with a digit")
          .help("start it with a letter")
          .failure();
    }
    return name;
  }
}
