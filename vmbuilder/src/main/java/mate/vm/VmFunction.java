package mate.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import mate.description.Binder;
import mate.description.Element;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.wire.DataType;
import org.jspecify.annotations.Nullable;

/**
 * An operation that scripts call by name.
 *
 * @param takes what each argument must be: integer, value, buffer or any
 * @param gives a data type's name in lower case, or any, or empty for no result
 * @param within the one handler that may call it, or ! and the one that may not, or empty
 * @param intrinsic a primitive with the same meaning, or empty
 * @param routing the routing header that it sends under, or empty
 */
public record VmFunction(
    String name,
    List<String> aliases,
    Instruction instruction,
    List<String> takes,
    String gives,
    String within,
    String intrinsic,
    String routing) {
  private static final int MOST_PARAMETERS = 15;

  static VmFunction of(Element element, int opcode) {
    Attributes.OfFunction bound = Binder.bind(element, Attributes.OfFunction.class);
    String name = element.require("name", bound.name()).toLowerCase(Locale.ROOT);
    String mnemonic =
        Attributes.identifier(element, "opcode", bound.opcode()).toLowerCase(Locale.ROOT);
    int count = bound.numParams() == null ? 0 : element.number("numparams", 0, MOST_PARAMETERS);
    boolean returns = "true".equalsIgnoreCase(bound.returnVal());
    List<String> takes =
        bound.takes() == null ? Collections.nCopies(count, "any") : lowerWords(bound.takes());
    if (takes.size() != count || !Set.of("integer", "value", "buffer", "any").containsAll(takes)) {
      throw Diagnostic.error(
              Code.BAD_VALUE,
              element.spanOf("takes"),
              "TAKES does not describe " + count + " arguments")
          .help("give one word for each: integer, value, buffer or any")
          .failure();
    }
    String component =
        bound.component() == null
            ? mnemonic
            : Attributes.identifier(element, "component", bound.component());
    List<String> aliases = new ArrayList<>(lowerWords(bound.aliases()));
    aliases.add(mnemonic);
    return new VmFunction(
        name,
        List.copyOf(aliases),
        new Instruction(
            mnemonic,
            opcode,
            1,
            List.of(),
            new Instruction.Effect(count, returns ? 1 : 0),
            false,
            "OP" + component,
            bound.locks() != null,
            Attributes.orEmpty(bound.desc()),
            element),
        takes,
        returns ? result(element, bound.gives()) : "",
        Attributes.orEmpty(bound.within()),
        Attributes.orEmpty(bound.intrinsic()),
        Attributes.orEmpty(bound.routing()));
  }

  private static List<String> lowerWords(@Nullable String value) {
    return Attributes.words(Attributes.orEmpty(value).toLowerCase(Locale.ROOT));
  }

  private static String result(Element element, @Nullable String declared) {
    String gives = declared == null ? "any" : declared.toLowerCase(Locale.ROOT);
    if (!gives.equals("any") && typeNamed(gives).isEmpty()) {
      throw Diagnostic.error(
              Code.BAD_VALUE, element.spanOf("gives"), "there is no type `" + gives + "`")
          .help("give integer, buffer, any, or a sensor's type such as msbphoto")
          .failure();
    }
    return gives;
  }

  private static Optional<DataType> typeNamed(String name) {
    return Arrays.stream(DataType.values())
        .filter(t -> t.name().equalsIgnoreCase(name))
        .findFirst();
  }

  public boolean hasResult() {
    return !gives.isEmpty();
  }

  /** The type of the result, where the description names one. */
  public Optional<DataType> resultType() {
    return typeNamed(gives);
  }

  /** The constant that identifies it in a language with first-order functions. */
  public String constant() {
    return "fn_" + (name.matches("\\w+") ? name : instruction.name());
  }
}
