package mate.builder;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import mate.wire.Layout;
import net.tinyos.message.Message;

/** One message class, with the constructors and accessors that TinyOS's mig gives it. */
final class MessageClass {
  private static final ParameterSpec LENGTH = parameter(TypeName.INT, "length");
  private static final ParameterSpec BASE = parameter(TypeName.INT, "base");
  private static final ParameterSpec INDEX = parameter(TypeName.INT, "index");
  private static final ParameterSpec DATA = parameter(ArrayTypeName.of(TypeName.BYTE), "data");
  private static final ParameterSpec OUTER = parameter(ClassName.get(Message.class), "outer");
  private static final List<List<ParameterSpec>> CONSTRUCTORS =
      List.of(
          List.of(),
          List.of(LENGTH),
          List.of(LENGTH, BASE),
          List.of(DATA),
          List.of(DATA, BASE),
          List.of(DATA, BASE, LENGTH),
          List.of(OUTER, BASE),
          List.of(OUTER, BASE, LENGTH));

  private final TypeSpec.Builder type;
  private final Layout.Field field;
  private final String name;
  private final TypeName javaType;
  private final int bits;

  private MessageClass(TypeSpec.Builder type, Layout.Field field) {
    this.type = type;
    this.field = field;
    this.name = field.name();
    this.bits = Byte.SIZE * field.type().size();
    this.javaType =
        switch (field.type()) {
          case I8 -> TypeName.BYTE;
          case U8, I16 -> TypeName.SHORT;
          case U16 -> TypeName.INT;
          case U32 -> TypeName.LONG;
        };
  }

  static TypeSpec of(String name, int am, Layout layout) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .superclass(Message.class)
            .addField(constant("DEFAULT_MESSAGE_SIZE", layout.size()))
            .addField(constant("AM_TYPE", am));
    for (List<ParameterSpec> parameters : CONSTRUCTORS) {
      String arguments = parameters.isEmpty() ? "DEFAULT_MESSAGE_SIZE" : names(parameters);
      boolean sized = parameters.equals(List.of(OUTER, BASE));
      // Within a shorter message the window ends where that does, as packets carry no padding.
      String rest = sized ? ", Math.min(DEFAULT_MESSAGE_SIZE, outer.dataLength() - base)" : "";
      type.addMethod(
          constructor(parameters, arguments + rest).addStatement("amTypeSet(AM_TYPE)").build());
    }
    layout.fields().forEach(field -> new MessageClass(type, field).accessors());
    return type.addMethod(describe(name, layout)).build();
  }

  static TypeSpec alias(String name, ClassName original) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name).addModifiers(Modifier.PUBLIC).superclass(original);
    CONSTRUCTORS.forEach(
        parameters -> type.addMethod(constructor(parameters, names(parameters)).build()));
    return type.build();
  }

  private static ParameterSpec parameter(TypeName type, String name) {
    return ParameterSpec.builder(type, name).build();
  }

  private static String names(List<ParameterSpec> parameters) {
    return parameters.stream().map(ParameterSpec::name).collect(joining(", "));
  }

  private static MethodSpec.Builder constructor(List<ParameterSpec> parameters, String arguments) {
    return MethodSpec.constructorBuilder()
        .addModifiers(Modifier.PUBLIC)
        .addParameters(parameters)
        .addStatement("super($L)", arguments);
  }

  private static FieldSpec constant(String name, int value) {
    return FieldSpec.builder(int.class, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .initializer("$L", value)
        .build();
  }

  private static MethodSpec describe(String name, Layout layout) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("toString")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(String.class)
            .addStatement(
                "$1T text = new $1T($2S)", StringBuilder.class, "Message <" + name + "> \n");
    for (Layout.Field field : layout.fields()) {
      method.addStatement(
          "describe(text, $S, $L, $L, $L)",
          field.name(),
          field.offset(),
          field.type().size(),
          field.array() ? field.count() : -1);
    }
    return method.addStatement("return text.toString()").build();
  }

  private void accessors() {
    fact("isSigned", TypeName.BOOLEAN, field.type().signed());
    fact("isArray", TypeName.BOOLEAN, field.array());
    if (field.array()) {
      elements();
      return;
    }
    fact("offset", TypeName.INT, field.offset());
    fact("offsetBits", TypeName.INT, Byte.SIZE * field.offset());
    fact("size", TypeName.INT, field.type().size());
    fact("sizeBits", TypeName.INT, bits);
    getAndSet("", List.of());
  }

  private void getAndSet(String kind, List<ParameterSpec> index) {
    String sign = field.type().signed() ? "S" : "U";
    CodeBlock place = CodeBlock.of("offsetBits_$L($L), $L", name, names(index), bits);
    add(
        method("get" + kind, javaType)
            .addParameters(index)
            .addStatement("return ($T) get$LIntElement($L)", javaType, sign, place));
    add(
        method("set" + kind, TypeName.VOID)
            .addParameters(index)
            .addParameter(javaType, "value")
            .addStatement("set$LIntElement($L, value)", sign, place));
  }

  private void elements() {
    boolean bounded = field.count() != 0;
    add(
        method("offset", TypeName.INT)
            .addModifiers(Modifier.STATIC)
            .addParameter(INDEX)
            .beginControlFlow("if (index < 0$L)", bounded ? " || index >= " + field.count() : "")
            .addStatement("throw new $T(index)", ArrayIndexOutOfBoundsException.class)
            .endControlFlow()
            .addStatement("return $L + $L * index", field.offset(), field.type().size()));
    add(
        method("offsetBits", TypeName.INT)
            .addModifiers(Modifier.STATIC)
            .addParameter(INDEX)
            .addStatement("return 8 * offset_$L(index)", name));
    fact("elementSize", TypeName.INT, field.type().size());
    fact("elementSizeBits", TypeName.INT, bits);
    fact("numDimensions", TypeName.INT, 1);
    getAndSet("Element", List.of(INDEX));
    if (bounded) {
      fact("totalSize", TypeName.INT, field.type().size() * field.count());
      fact("totalSizeBits", TypeName.INT, bits * field.count());
      fact("numElements", TypeName.INT, field.count());
    }
    add(
        method("numElements", TypeName.INT)
            .addModifiers(Modifier.STATIC)
            .addParameter(int.class, "dimension")
            .addStatement("return new int[] {$L}[dimension]", field.count()));
    wholeArray(bounded ? "" + field.count() : "dataLength() - " + field.offset());
  }

  private void wholeArray(String count) {
    TypeName array = ArrayTypeName.of(javaType);
    add(
        method("get", array)
            .addStatement("$T values = new $T[$L]", array, javaType, count)
            .addComment("Elements past the end of a short packet read as zero.")
            .beginControlFlow(
                "for (int i = 0; i < values.length && offset_$L(i) + $L <= dataLength(); i++)",
                name,
                field.type().size())
            .addStatement("values[i] = getElement_$L(i)", name)
            .endControlFlow()
            .addStatement("return values"));
    add(
        method("set", TypeName.VOID)
            .addParameter(array, "values")
            .beginControlFlow("for (int i = 0; i < values.length; i++)")
            .addStatement("setElement_$L(i, values[i])", name)
            .endControlFlow());
    if (bits != Byte.SIZE) {
      return;
    }
    add(
        method("getString", ClassName.get(String.class))
            .addStatement("$1T text = new $1T()", StringBuilder.class)
            .beginControlFlow("for ($T element : get_$L())", javaType, name)
            .beginControlFlow("if (element == 0)")
            .addStatement("break")
            .endControlFlow()
            .addStatement("text.append((char) (element & 0xff))")
            .endControlFlow()
            .addStatement("return text.toString()"));
    add(
        method("setString", TypeName.VOID)
            .addParameter(String.class, "text")
            .beginControlFlow("for (int i = 0; i <= text.length(); i++)")
            .addStatement(
                "setElement_$L(i, ($T) (i < text.length() ? text.charAt(i) : 0))", name, javaType)
            .endControlFlow());
  }

  private void fact(String prefix, TypeName returns, Object value) {
    add(method(prefix, returns).addModifiers(Modifier.STATIC).addStatement("return $L", value));
  }

  private MethodSpec.Builder method(String prefix, TypeName returns) {
    return MethodSpec.methodBuilder(prefix + "_" + name)
        .addModifiers(Modifier.PUBLIC)
        .returns(returns);
  }

  private void add(MethodSpec.Builder method) {
    type.addMethod(method.build());
  }
}
