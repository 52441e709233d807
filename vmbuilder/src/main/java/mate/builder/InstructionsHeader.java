package mate.builder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mate.vm.Instruction;
import mate.vm.Vm;

/** Emits MateInstructions.h: the interpreter's case labels, and the verifier's decoder. */
final class InstructionsHeader {
  private InstructionsHeader() {}

  static String emit(Vm vm, String origin) {
    CodeWriter out = new CodeWriter(origin);
    out.guarded(
        "MATE_INSTRUCTIONS_H",
        () -> {
          out.blank();
          out.line("#include \"MateRuntime.h\"");
          out.blank();
          out.line(
              "// The label of an instruction that this VM lacks, or leaves to a component, is dead"
                  + " code.");
          vm.runtime().instructions().keySet().forEach(name -> out.line(caseMacro(vm, name)));
          out.blank();
          out.block(
              "static inline void mateDescribe(const uint8_t* at, uint16_t offset,"
                  + " MateInstructionInfo* info) {",
              () -> out.block("switch (*at) {", () -> cases(vm, out), "}"),
              "}");
        });
    return out.toString();
  }

  private static String caseMacro(Vm vm, String name) {
    String expansion =
        vm.primitive(name)
            .filter(primitive -> primitive.component() == null)
            .map(
                primitive ->
                    label(primitive)
                        + (primitive.opcodeCount() == 1
                            ? ""
                            : " embedded = opcode - " + primitive.constant() + ";"))
            .orElse("if (0)");
    return "#define MATE_CASE_" + name.toUpperCase(Locale.ROOT) + " " + expansion;
  }

  private static String label(Instruction instruction) {
    String first = instruction.constant();
    int count = instruction.opcodeCount();
    return "case " + first + (count == 1 ? "" : " ... " + first + " + " + (count - 1)) + ":";
  }

  /** Instructions of one shape share a case, which keeps the decoder small. */
  private static void cases(Vm vm, CodeWriter out) {
    Map<List<String>, List<Instruction>> byShape = new LinkedHashMap<>();
    for (Instruction instruction : vm.instructions()) {
      byShape
          .computeIfAbsent(statements(instruction), unused -> new ArrayList<>())
          .add(instruction);
    }
    byShape.forEach(
        (statements, instructions) -> {
          List<String> labels = instructions.stream().map(InstructionsHeader::label).toList();
          labels.subList(0, labels.size() - 1).forEach(out::line);
          out.block(labels.get(labels.size() - 1), () -> statements.forEach(out::line), "  break;");
        });
    out.block("default:", () -> out.line("info->width = 0;"), "  break;");
  }

  private static List<String> statements(Instruction instruction) {
    List<String> statements = new ArrayList<>();
    List<String> flags = new ArrayList<>();
    Instruction.Effect effect = instruction.effect();
    if (instruction.width() != 1) {
      statements.add("info->width = " + instruction.width() + ";");
    }
    if (effect == null) {
      flags.add("MATE_INFO_OPAQUE");
    }
    if (effect != null && effect.pops() != 0) {
      statements.add("info->pops = " + effect.pops() + ";");
    }
    if (effect != null && effect.pushes() != 0) {
      statements.add("info->pushes = " + effect.pushes() + ";");
    }
    if (instruction.stops()) {
      flags.add("MATE_INFO_STOPS");
    }
    if (instruction.operands().stream().anyMatch(Instruction.Operand::isTarget)) {
      flags.add("MATE_INFO_JUMPS");
    }
    if (!flags.isEmpty()) {
      statements.add("info->flags = " + String.join(" | ", flags) + ";");
    }
    int below = instruction.bits();
    for (Instruction.Operand operand : instruction.operands()) {
      below -= operand.bits();
      String value = field(instruction, below, operand.bits());
      if (operand.isOffset()) {
        statements.add(
            "info->target = offset + "
                + instruction.width()
                + " + (int"
                + operand.bits()
                + "_t)("
                + value
                + ");");
      } else if (operand.isTarget()) {
        statements.add("info->target = " + value + ";");
      } else if (!operand.isNumber() && instruction.component() == null) {
        String kind =
            operand.kind().substring(0, 1).toUpperCase(Locale.ROOT) + operand.kind().substring(1);
        statements.add("mateUse" + kind + "(info, " + value + ");");
      }
    }
    return statements;
  }

  /** A C expression for so many bits of the packed operands, above the lowest {@code below}. */
  private static String field(Instruction instruction, int below, int bits) {
    int last = instruction.width() - 1 - below / 8;
    int first = Math.max(0, instruction.width() - 1 - (below + bits - 1) / 8);
    String value = first == 0 ? "(at[0] - " + instruction.constant() + ")" : "at[" + first + "]";
    for (int index = first + 1; index <= last; index++) {
      value = "((uint16_t)" + value + " << 8 | at[" + index + "])";
    }
    value += below % 8 == 0 ? "" : " >> " + below % 8;
    boolean reachesTop = below + bits == instruction.bits() || (below + bits) % 8 == 0;
    return reachesTop ? value : "(" + value + ") & " + ((1 << bits) - 1);
  }
}
