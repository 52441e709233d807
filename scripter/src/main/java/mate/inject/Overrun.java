package mate.inject;

import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.script.Program;
import mate.vm.Vm;
import mate.wire.Layouts;

/** A mote of Maté 2.2 copies a whole chunk for the last piece, even past the end of its capsule. */
public final class Overrun {
  private Overrun() {}

  public static void check(Vm vm, Program program, boolean allowed, Diagnostics diagnostics) {
    Layouts layouts = vm.layouts();
    int safe =
        (Layouts.IMAGE.size() + layouts.capsuleSize()) / layouts.chunkSize() * layouts.chunkSize()
            - Layouts.IMAGE.size();
    for (Program.Part part : program.parts()) {
      int size = part.code().bytes().length();
      if (vm.original() && size > safe) {
        Diagnostic warning =
            Diagnostic.warning(
                Code.CODE_SIZE,
                part.script().source().line(part.code().lineAt(safe).orElse(1)),
                "the code takes "
                    + size
                    + " bytes, and above "
                    + safe
                    + " a mote of Maté 2.2 overruns into the next capsule");
        diagnostics.add(
            allowed
                ? warning
                : warning
                    .asError()
                    .help("shorten the script, or give --force if the next handler is unused"));
      }
    }
    diagnostics.check();
  }
}
