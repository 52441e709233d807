package mate.assembly;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import mate.assembly.Assembly.Step;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Span;
import mate.vm.Instruction;
import mate.vm.Option;
import mate.vm.Vm;
import mate.wire.Bytes;

/**
 * Gives instructions their addresses and encodes them. A branch that cannot reach its target is
 * pointed at a long jump, which the other path then steps over.
 */
public final class Assembler {
  private final Vm vm;
  private final List<Step> steps;
  private final Optional<Instruction> shortJump;
  private final Optional<Instruction> longJump;
  private final boolean[] far;
  private final int[] addresses;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private Assembler(Assembly assembly) {
    vm = assembly.vm();
    steps = assembly.steps();
    shortJump = plainJump("offset");
    longJump = plainJump("address");
    far = new boolean[steps.size()];
    addresses = new int[steps.size() + 1];
  }

  public static Bytecode assemble(Assembly assembly) {
    return new Assembler(assembly).run();
  }

  /** Refuses code that is certain to overflow the operand stack. The stack is empty at labels. */
  public static void checkDepth(Assembly assembly) {
    int limit = assembly.vm().option(Option.OPDEPTH);
    int depth = 0;
    int deepest = 0;
    Span first = null;
    for (Step step : assembly.steps()) {
      Instruction.Effect effect = step.instruction().effect();
      depth = effect == null ? 0 : Math.max(0, depth - effect.pops()) + effect.pushes();
      deepest = Math.max(deepest, depth);
      first = first == null && depth > limit ? step.span() : first;
    }
    if (first != null) {
      throw Diagnostic.error(
              Code.STACK_DEPTH,
              first,
              "this needs " + deepest + " operands on the stack, which holds " + limit)
          .help("put a part of the expression in a variable first, or raise the VM's OPDEPTH")
          .failure();
    }
  }

  private Optional<Instruction> plainJump(String kind) {
    return vm.primitives().stream()
        .filter(
            each ->
                each.stops()
                    && each.operands().size() == 1
                    && each.operands().get(0).kind().equals(kind))
        .findFirst();
  }

  private Bytecode run() {
    do {
      for (int i = 0; i < steps.size(); i++) {
        addresses[i + 1] = addresses[i] + width(i);
      }
      checkSize();
    } while (widenBranches());
    NavigableMap<Integer, Integer> lines = new TreeMap<>();
    for (int i = 0; i < steps.size(); i++) {
      int line = steps.get(i).span().line();
      if (lines.isEmpty() || lines.lastEntry().getValue() != line) {
        lines.put(addresses[i], line);
      }
      encode(i);
    }
    return new Bytecode(Bytes.of(out.toByteArray()), lines);
  }

  private int width(int index) {
    Instruction instruction = steps.get(index).instruction();
    if (!far[index]) {
      return instruction.width();
    }
    int detour = instruction.stops() ? 0 : instruction.width() + shortJump.orElseThrow().width();
    return detour + longJump.orElseThrow().width();
  }

  private boolean widenBranches() {
    boolean changed = false;
    for (int i = 0; i < steps.size() && shortJump.isPresent() && longJump.isPresent(); i++) {
      Step step = steps.get(i);
      if (step.target() != null && !far[i] && last(step.instruction()).isOffset()) {
        int distance = addresses[step.target().step()] - addresses[i + 1];
        far[i] =
            distance < last(step.instruction()).least()
                || distance > last(step.instruction()).most();
        changed |= far[i];
      }
    }
    return changed;
  }

  private static Instruction.Operand last(Instruction instruction) {
    return instruction.operands().get(instruction.operands().size() - 1);
  }

  private void checkSize() {
    int limit = vm.option(Option.CAPSULE_SIZE);
    for (int i = 0; i < steps.size(); i++) {
      if (addresses[i + 1] > limit) {
        throw Diagnostic.error(
                Code.CODE_SIZE,
                steps.get(i).span(),
                "the code takes "
                    + addresses[steps.size()]
                    + " bytes, and a capsule holds "
                    + limit)
            .note("the limit is passed here")
            .help(
                "shorten the script, move a part to another handler, or raise the VM's"
                    + " CAPSULE_SIZE")
            .failure();
      }
    }
  }

  private void encode(int index) {
    Step step = steps.get(index);
    if (step.target() == null) {
      write(step.instruction(), step.numbers(), step.span());
      return;
    }
    int target = addresses[step.target().step()];
    if (!far[index]) {
      writeJump(step.instruction(), step.numbers(), target, step.span());
      return;
    }
    if (!step.instruction().stops()) {
      int longJumpAt = addresses[index + 1] - longJump.orElseThrow().width();
      writeJump(step.instruction(), step.numbers(), longJumpAt, step.span());
      writeJump(shortJump.orElseThrow(), List.of(), addresses[index + 1], step.span());
    }
    writeJump(longJump.orElseThrow(), List.of(), target, step.span());
  }

  private void writeJump(Instruction instruction, List<Integer> numbers, int target, Span span) {
    int operand = last(instruction).isOffset() ? target - out.size() - instruction.width() : target;
    write(instruction, Stream.concat(numbers.stream(), Stream.of(operand)).toList(), span);
  }

  private void write(Instruction instruction, List<Integer> numbers, Span span) {
    long packed = 0;
    for (int i = 0; i < numbers.size(); i++) {
      Instruction.Operand operand = instruction.operands().get(i);
      int number = numbers.get(i);
      if (number < operand.least() || number > operand.most()) {
        throw Diagnostic.error(
                Code.RANGE,
                span,
                "`" + instruction.name() + "` cannot hold the " + operand.kind() + " " + number)
            .help(
                operand.isTarget()
                    ? "shorten the script"
                    : "it holds " + operand.least() + " to " + operand.most())
            .failure();
      }
      packed = packed << operand.bits() | (number & ((1L << operand.bits()) - 1));
    }
    int trailing = instruction.width() - 1;
    out.write(instruction.opcode() + (int) (packed >> (Byte.SIZE * trailing)));
    for (int i = trailing - 1; i >= 0; i--) {
      out.write((int) (packed >> (Byte.SIZE * i)));
    }
  }
}
