package mate.assembly;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mate.vm.Instruction;
import mate.vm.Vm;
import mate.wire.Bytes;

/** The VM's instructions by family: those that differ only in how wide their operand is. */
public final class InstructionSet {
  private final Map<String, List<Instruction>> families = new HashMap<>();

  public InstructionSet(Vm vm) {
    vm.primitives()
        .forEach(
            each -> families.computeIfAbsent(familyOf(each), name -> new ArrayList<>()).add(each));
    vm.callable()
        .forEach(
            function ->
                families.put(function.instruction().name(), List.of(function.instruction())));
  }

  public static String familyOf(Instruction primitive) {
    return primitive.name().replaceAll("\\d", "");
  }

  /** The shortest form that holds the operand, if one does. */
  public Optional<Bytes> tryEncode(String family, int operand) {
    for (Instruction form : requireNonNull(families.get(family), family)) {
      boolean signed = form.operands().stream().anyMatch(Instruction.Operand::isSigned);
      int least = signed ? -(1 << (form.bits() - 1)) : 0;
      if (operand >= least && operand - least < 1 << form.bits()) {
        int packed =
            (form.opcode() << (8 * (form.width() - 1))) + (operand & ((1 << form.bits()) - 1));
        return Optional.of(
            Bytes.of(ByteBuffer.allocate(Integer.BYTES).putInt(packed).array())
                .from(Integer.BYTES - form.width()));
      }
    }
    return Optional.empty();
  }

  public Bytes encode(String family, int operand) {
    return tryEncode(family, operand).orElseThrow();
  }
}
