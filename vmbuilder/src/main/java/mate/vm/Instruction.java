package mate.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.description.Binder;
import mate.description.Element;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * A primitive or function as the instruction set sees it. The operands are packed, first one
 * highest, into one big-endian number, whose part above the trailing bytes is added to the opcode.
 *
 * @param component the nesC component that runs it, or null if the interpreter does
 * @param effect null where the description declares none
 */
public record Instruction(
    String name,
    int opcode,
    int width,
    List<Operand> operands,
    @Nullable Effect effect,
    boolean stops,
    @Nullable String component,
    boolean locks,
    String description,
    Element source) {
  private static final Pattern SHAPED_NAME = Pattern.compile("(\\d?)\\D+(\\d{1,2})");

  /** A field of an instruction. Kinds other than those named here belong to the runtime. */
  public record Operand(String kind, int bits) {
    public boolean isSigned() {
      return kind.equals("signed") || isOffset();
    }

    /** Whether it is a jump target that counts from the next instruction. */
    public boolean isOffset() {
      return kind.equals("offset");
    }

    public boolean isTarget() {
      return isOffset() || kind.equals("address");
    }

    public boolean isNumber() {
      return kind.equals("number") || kind.equals("signed");
    }

    public long least() {
      return isSigned() ? -(1L << (bits - 1)) : 0;
    }

    public long most() {
      return (1L << (isSigned() ? bits - 1 : bits)) - 1;
    }
  }

  /** How many operands it takes from the stack and leaves there. */
  public record Effect(int pops, int pushes) {}

  public Instruction {
    operands = List.copyOf(operands);
  }

  /** The name gives the shape: an optional width in bytes, letters, then the operand's bits. */
  static Instruction primitive(Element element, int opcode) {
    Attributes.OfPrimitive bound = Binder.bind(element, Attributes.OfPrimitive.class);
    String name = Attributes.identifier(element, "opcode", bound.opcode()).toLowerCase(Locale.ROOT);
    Matcher shape = SHAPED_NAME.matcher(name);
    boolean shaped = shape.matches();
    int width = shaped && !shape.group(1).isEmpty() ? Integer.parseInt(shape.group(1)) : 1;
    int bits = shaped ? Integer.parseInt(shape.group(2)) : 0;
    List<Operand> operands = operands(element, bound.operands(), bits);
    int embedded = bits - Byte.SIZE * (width - 1);
    if (width < 1 || width > 6 || embedded < 0 || embedded > Byte.SIZE) {
      throw Diagnostic.error(
              Code.BAD_VALUE,
              element.spanOf("opcode"),
              "`" + name + "` cannot hold " + bits + " bits of operand in " + width + " bytes")
          .help(
              "a width of 1 to 6 bytes needs 8 bits for each byte after the first, and 8 more at"
                  + " most")
          .failure();
    }
    return new Instruction(
        name,
        opcode,
        width,
        operands,
        effect(bound.stack()),
        "stop".equals(bound.flow()),
        bound.component() == null
            ? null
            : "OP" + Attributes.identifier(element, "component", bound.component()),
        bound.locks() != null,
        Attributes.orEmpty(bound.desc()),
        element);
  }

  private static List<Operand> operands(Element element, @Nullable String declared, int bits) {
    if (declared == null) {
      return bits == 0 ? List.of() : List.of(new Operand("number", bits));
    }
    List<Operand> operands = new ArrayList<>();
    for (String word : Attributes.words(declared)) {
      Matcher field = Pattern.compile("([a-z]+):([1-9]\\d?)").matcher(word);
      operands.add(
          field.matches()
              ? new Operand(field.group(1), Integer.parseInt(field.group(2)))
              : new Operand(word, Short.MAX_VALUE));
    }
    if (operands.stream().mapToInt(Operand::bits).sum() != bits) {
      throw Diagnostic.error(
              Code.BAD_VALUE,
              element.spanOf("operands"),
              "these operands do not fill " + bits + " bits")
          .help("list them as KIND:BITS, such as \"number:8 offset:8\"")
          .failure();
    }
    return operands;
  }

  private static @Nullable Effect effect(@Nullable String picture) {
    List<String> words = Attributes.words(picture);
    int arrow = words.indexOf("--");
    return arrow < 0 ? null : new Effect(arrow, words.size() - arrow - 1);
  }

  public int bits() {
    return operands.stream().mapToInt(Operand::bits).sum();
  }

  /** How many opcodes it takes up. */
  public int opcodeCount() {
    return 1 << (bits() - Byte.SIZE * (width - 1));
  }

  public String constant() {
    return "OP_" + name.toUpperCase(Locale.ROOT);
  }
}
