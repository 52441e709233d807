package mate.assembly;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mate.diagnostic.SourceFile;
import mate.vm.Instruction;
import mate.vm.Vm;
import mate.wire.Bytes;

/** Turns code back into text that the assembler takes, with the source beside it in comments. */
public final class Disassembler {
  /** One instruction in place. A jump's last operand is its target's address. */
  private record Decoded(int offset, Instruction instruction, List<Integer> operands) {
    boolean jumps() {
      return instruction.operands().stream().anyMatch(Instruction.Operand::isTarget);
    }

    int target() {
      return operands.get(operands.size() - 1);
    }
  }

  private Disassembler() {}

  public static String list(Vm vm, Bytecode code, SourceFile source) {
    List<Decoded> all = decode(vm, code.bytes());
    Set<Integer> starts = all.stream().map(Decoded::offset).collect(Collectors.toSet());
    Set<Integer> targets =
        all.stream()
            .filter(Decoded::jumps)
            .map(Decoded::target)
            .filter(starts::contains)
            .collect(Collectors.toSet());
    StringBuilder out = new StringBuilder();
    for (Decoded each : all) {
      Integer line = code.lines().get(each.offset());
      if (line != null) {
        out.append(
                ("# " + line + ": " + source.line(line).text().replaceAll("\\p{Cc}", " "))
                    .stripTrailing())
            .append('\n');
      }
      int end = each.offset() + each.instruction().width();
      out.append(
          String.format(
              Locale.ROOT,
              "%-6s %-22s # %3d: %s\n",
              targets.contains(each.offset()) ? "L" + each.offset() + ":" : "",
              text(each, targets),
              each.offset(),
              code.bytes().slice(each.offset(), end)));
    }
    return out.toString();
  }

  private static String text(Decoded decoded, Set<Integer> targets) {
    StringBuilder text = new StringBuilder(decoded.instruction().name());
    for (int i = 0; i < decoded.operands().size(); i++) {
      Instruction.Operand operand = decoded.instruction().operands().get(i);
      int value = decoded.operands().get(i);
      if (operand.isTarget() && targets.contains(value)) {
        text.append(" L").append(value);
      } else {
        text.append(' ')
            .append(
                operand.isOffset()
                    ? value - decoded.offset() - decoded.instruction().width()
                    : value);
      }
    }
    return text.toString();
  }

  private static List<Decoded> decode(Vm vm, Bytes code) {
    NavigableMap<Integer, Instruction> byOpcode = new TreeMap<>();
    vm.instructions().forEach(instruction -> byOpcode.put(instruction.opcode(), instruction));
    List<Decoded> all = new ArrayList<>();
    for (int offset = 0; offset < code.length(); ) {
      Instruction instruction = requireNonNull(byOpcode.floorEntry(code.at(offset))).getValue();
      long packed = (long) code.at(offset) - instruction.opcode();
      for (int i = 1; i < instruction.width(); i++) {
        packed = packed << Byte.SIZE | code.at(offset + i);
      }
      List<Integer> operands = new ArrayList<>();
      int above = Long.SIZE - instruction.bits();
      for (Instruction.Operand operand : instruction.operands()) {
        long top = packed << above;
        int unused = Long.SIZE - operand.bits();
        int value = (int) (operand.isSigned() ? top >> unused : top >>> unused);
        operands.add(operand.isOffset() ? offset + instruction.width() + value : value);
        above += operand.bits();
      }
      all.add(new Decoded(offset, instruction, operands));
      offset += instruction.width();
    }
    return all;
  }
}
