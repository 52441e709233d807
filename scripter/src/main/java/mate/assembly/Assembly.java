package mate.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Span;
import mate.vm.Instruction;
import mate.vm.Vm;
import mate.vm.VmFunction;
import org.jspecify.annotations.Nullable;

/** Instructions and labels in order, before they have addresses. */
public final class Assembly {
  /** A place in the code. It is known by its identity. */
  public static final class Label {
    private int step = -1;

    int step() {
      return step;
    }

    public boolean isPlaced() {
      return step >= 0;
    }
  }

  /** One instruction. A jump's target is its last operand, and is not among the numbers. */
  record Step(Instruction instruction, List<Integer> numbers, @Nullable Label target, Span span) {}

  private final Vm vm;
  private final List<Step> steps = new ArrayList<>();

  public Assembly(Vm vm) {
    this.vm = vm;
  }

  public void place(Label label) {
    label.step = steps.size();
  }

  public void add(
      Instruction instruction, Span span, @Nullable Label target, List<Integer> numbers) {
    steps.add(new Step(instruction, List.copyOf(numbers), target, span));
  }

  public void emit(String primitive, Span span, int... numbers) {
    add(require(primitive, span), span, null, Arrays.stream(numbers).boxed().toList());
  }

  public void jump(String primitive, Span span, Label target, int... numbers) {
    add(require(primitive, span), span, target, Arrays.stream(numbers).boxed().toList());
  }

  public void call(VmFunction function, Span span) {
    add(function.instruction(), span, null, List.of());
  }

  private Instruction require(String primitive, Span span) {
    return vm.primitive(primitive)
        .orElseThrow(
            () ->
                Diagnostic.error(
                        Code.MISSING_INSTRUCTION,
                        span,
                        "this needs the instruction `" + primitive + "`, which this VM lacks")
                    .help(
                        "write it another way, or add <PRIMITIVE OPCODE=\""
                            + primitive
                            + "\"> to the VM's language file")
                    .failure());
  }

  Vm vm() {
    return vm;
  }

  List<Step> steps() {
    return steps;
  }
}
