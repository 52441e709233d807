package mate.script;

import java.util.List;
import mate.assembly.Bytecode;
import mate.vm.Handler;

/** Handlers that were compiled together, and are injected together. */
public record Program(List<Part> parts, Slots slots) {
  /** One handler's source and code. */
  public record Part(Script script, Bytecode code) {
    public Handler handler() {
      return script.handler();
    }
  }
}
