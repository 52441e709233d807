package mate.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import mate.vm.Option;
import mate.vm.Vm;
import mate.wire.AmType;
import mate.wire.Bytes;
import mate.wire.Layout;
import mate.wire.Layout.Scalar;
import mate.wire.Layouts;

/** Emits the package vm_specific: the constants class and the message classes. */
final class JavaClasses {
  static final String PACKAGE = "vm_specific";

  private JavaClasses() {}

  /** Does ahead, on a spare core, the slow first use of the generators. */
  static void warmUp() {
    TypeSpec type = MessageClass.of("Warm", 0, Layouts.ERROR);
    sourceOf(type);
    ConstantsClass.of(TypeSpec.classBuilder("Warm").build());
  }

  /** Sources and class files, by their path in the VM folder. */
  static Map<String, Bytes> emit(Vm vm, String origin) throws IOException {
    Map<String, Bytes> files = new TreeMap<>();
    Map<String, String> sources = new TreeMap<>();
    messages(vm).forEach(type -> sources.put(type.name(), sourceOf(type)));
    ClassCompiler.compile(sources).forEach((name, bytes) -> files.put(PACKAGE + "/" + name, bytes));
    for (TypeSpec type : constants(vm)) {
      sources.put(type.name(), sourceOf(type));
      files.put(PACKAGE + "/" + type.name() + ".class", ConstantsClass.of(type));
    }
    sources.forEach(
        (name, source) ->
            files.put(
                PACKAGE + "/" + name + ".java",
                Bytes.of(("// " + CodeWriter.banner(origin) + "\n" + source).getBytes(UTF_8))));
    return files;
  }

  private static String sourceOf(TypeSpec type) {
    return JavaFile.builder(PACKAGE, type).skipJavaLangImports(true).build().toString();
  }

  private static List<TypeSpec> constants(Vm vm) {
    String name = vm.name() + "Constants";
    TypeSpec.Builder type = TypeSpec.classBuilder(name).addModifiers(Modifier.PUBLIC);
    for (Constants.Constant constant : Constants.of(vm)) {
      int value = constant.value();
      Class<?> width =
          value == (byte) value ? byte.class : value == (short) value ? short.class : int.class;
      type.addField(
          FieldSpec.builder(
                  width, constant.name(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
              .initializer("$L", value)
              .build());
    }
    if (!vm.name().matches(".+VM")) {
      return List.of(type.build());
    }
    // The Manual calls the class of BombillaVM BombillaConstants.
    TypeSpec alias =
        TypeSpec.classBuilder(vm.name().replaceFirst("VM$", "Constants"))
            .addModifiers(Modifier.PUBLIC)
            .superclass(ClassName.get(PACKAGE, name))
            .build();
    return List.of(type.build(), alias);
  }

  /** Each message under the name that Maté 2.2 generated and then under the Manual's. */
  private static List<TypeSpec> messages(Vm vm) {
    Layouts layouts = vm.layouts();
    Layout capsule =
        prefixed("capsule_", Layouts.IMAGE.with("data", Scalar.I8, layouts.capsuleSize()));
    Layout wrapped =
        Layout.named("MateStructMsg")
            .with("buffer_type", Scalar.U8)
            .with("buffer_data_length", Scalar.U8)
            .with("buffer_data_data", Scalar.I8, Constants.networkDataSize(vm));
    Layout buffer =
        Layout.named("MateDataBuffer")
            .with("type", Scalar.U8)
            .with("size", Scalar.U8)
            .with("entries", Scalar.I16, vm.option(Option.BUF_LEN));
    Layout routed = vm.routingHeader().with("data", Scalar.U8, 0);
    List<TypeSpec> types = new ArrayList<>();
    add(types, AmType.CAPSULE.id(), capsule, "CapsuleMsg");
    add(types, AmType.CHUNK.id(), without("tag", layouts.chunk()), "CapsuleChunkMsg");
    add(types, AmType.STATUS.id(), without("tag", layouts.status()), "CapsuleStatusMsg");
    add(types, AmType.UART.id(), wrapped, "MateUARTMsg", "BufferUARTMsg");
    add(types, AmType.BROADCAST.id(), wrapped, "MateBCastMsg", "BufferBCastMsg");
    add(types, AmType.ROUTE.id(), routed, "MateMultiHopMsg", "MultiHopMsg");
    add(types, AmType.ERROR.id(), without("instructionHigh", Layouts.ERROR), "MateErrorMsg");
    add(types, -1, prefixed("buf_", buffer), "MateBufferMsg");
    add(types, -1, prefixed("buffer_", buffer), "DataBufferMsg");
    return types;
  }

  private static void add(
      List<TypeSpec> types, int am, Layout layout, String name, String... aliases) {
    types.add(MessageClass.of(name, am, layout));
    Arrays.stream(aliases)
        .forEach(alias -> types.add(MessageClass.alias(alias, ClassName.get(PACKAGE, name))));
  }

  private static Layout without(String added, Layout layout) {
    return new Layout(
        layout.struct(), layout.fields().stream().filter(f -> !f.name().equals(added)).toList());
  }

  private static Layout prefixed(String prefix, Layout layout) {
    return new Layout(
        layout.struct(),
        layout.fields().stream()
            .map(
                f ->
                    new Layout.Field(prefix + f.name(), f.type(), f.offset(), f.array(), f.count()))
            .toList());
  }
}
