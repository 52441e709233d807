package mate.script;

import java.util.Locale;
import mate.diagnostic.SourceFile;
import mate.vm.Handler;

/** The source of one handler. */
public record Script(Handler handler, SourceFile source) {
  public boolean isAssembly() {
    return source.name().toLowerCase(Locale.ROOT).endsWith(".asm");
  }
}
