package mate.builder;

import mate.vm.Instruction;
import mate.vm.Vm;

/** Emits MateDispatch.s: the opcodes in order, for an interpreter in assembly to make its table. */
final class DispatchTable {
  private DispatchTable() {}

  static String emit(Vm vm, String origin) {
    StringBuilder out = new StringBuilder("; " + CodeWriter.banner(origin) + "\n");
    for (Instruction primitive : vm.primitives()) {
      out.append(".equ ")
          .append(primitive.constant())
          .append(", ")
          .append(primitive.opcode())
          .append('\n');
      out.append(
          primitive.component() == null ? "primitive " + primitive.name() + ", " : "foreign ");
      out.append(primitive.opcodeCount()).append('\n');
    }
    // Verified code holds no opcode past the last function.
    return out.append("foreign ").append(vm.functions().size()).append('\n').toString();
  }
}
