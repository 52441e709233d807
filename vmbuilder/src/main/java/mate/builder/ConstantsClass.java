package mate.builder;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.wire.Bytes;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the class file of a class that has only constants. These change with every edit of a VM,
 * and starting javac would take longer than all the rest of a build.
 */
final class ConstantsClass {
  private static final Map<String, String> DESCRIPTORS =
      Map.of("byte", "B", "short", "S", "int", "I");

  private ConstantsClass() {}

  static Bytes of(TypeSpec type) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String parent = type.superclass().toString().replace('.', '/');
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER,
        JavaClasses.PACKAGE + "/" + type.name(),
        null,
        parent,
        null);
    Set<String> names = new HashSet<>();
    for (FieldSpec field : type.fieldSpecs()) {
      if (!names.add(field.name())) {
        throw Diagnostic.error(
                Code.NAME_CLASH, "the VM would have two constants named " + field.name())
            .help("rename the context or function that this names")
            .failure();
      }
      writer
          .visitField(
              Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
              field.name(),
              DESCRIPTORS.get(field.type().toString()),
              null,
              Integer.valueOf(field.initializer().toString()))
          .visitEnd();
    }
    MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitCode();
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    constructor.visitEnd();
    writer.visitEnd();
    return Bytes.of(writer.toByteArray());
  }
}
