package mate.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import mate.builder.Specification;
import mate.files.Folders;

/**
 * Runs typical commands on a throwaway VM, so that the launcher can archive the classes they load.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("mate-rehearsal");
    try {
      String vmsf =
          Files.writeString(
                  folder.resolve("rehearsal.vmsf"),
                  "<VM NAME=Rehearsal DIR=vm><LANGUAGE NAME=tinyscript><LOAD"
                      + " FILE=micasb.vmsf><FUNCTION NAME=uart><CONTEXT NAME=Once>")
              .toString();
      String script =
          Files.writeString(
                  folder.resolve("once.txt"),
                  "private i; buffer b; for i = 0 to 3 if i > 1 then b[] = -i * 2; end if next i"
                      + " uart(b);")
              .toString();
      String vm = folder.resolve("vm").toString();
      Console silent =
          new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()));
      Specification.warmUp(true);
      Main.run(silent, "build", vmsf, "-o", vm);
      Main.run(silent, "compile", "--vm", vm, script, "--format", "asm");
      Main.run(silent, "run", "--vm", vmsf, "once=" + vmsf, "--format", "jsonl");
    } finally {
      Folders.deleteTree(folder);
    }
  }
}
