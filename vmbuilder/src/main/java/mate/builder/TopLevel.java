package mate.builder;

import java.util.List;
import java.util.stream.Stream;
import mate.vm.Handler;
import mate.vm.Instruction;
import mate.vm.Vm;
import mate.vm.VmFunction;

/** Emits MateTopLevel.nc, which wires each opcode to its component. */
final class TopLevel {
  private TopLevel() {}

  static String emit(Vm vm, String origin) {
    CodeWriter out = new CodeWriter(origin);
    out.line("#include \"Mate.h\"");
    out.blank();
    out.line("configuration MateTopLevel {");
    out.line("}");
    out.block("implementation {", () -> wiring(vm, out), "}");
    return out.toString();
  }

  private static void wiring(Vm vm, CodeWriter out) {
    List<Instruction> wired =
        vm.instructions().stream().filter(each -> each.component() != null).toList();
    out.line("components MateEngine as VM, MContextSynchProxy as ContextSynch;");
    Stream.concat(
            vm.contexts().stream().map(Handler::component),
            wired.stream().map(Instruction::component))
        .distinct()
        .forEach(component -> out.line("components " + component + ";"));
    out.blank();
    for (Instruction instruction : wired) {
      for (int i = 0; i < instruction.opcodeCount(); i++) {
        String ends =
            "["
                + instruction.constant()
                + (i == 0 ? "" : " + " + i)
                + "] -> "
                + instruction.component()
                + ";";
        out.line("VM.Bytecode" + ends);
        if (instruction.locks()) {
          out.line("ContextSynch.CodeLocks" + ends);
        }
      }
    }
    if (vm.language().firstOrderFunctions()) {
      out.blank();
      for (VmFunction function : vm.callable()) {
        out.line(
            "VM.FunctionImpls["
                + function.constant()
                + "] -> "
                + function.instruction().component()
                + ";");
      }
    }
  }
}
