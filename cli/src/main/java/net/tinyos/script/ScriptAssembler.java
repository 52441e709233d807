package net.tinyos.script;

import mate.cli.Console;
import mate.cli.OldCommands;

/** Assembles and injects, keeping no record: {@code [-comm SOURCE] HANDLER VERSION FILE}. */
public final class ScriptAssembler {
  private ScriptAssembler() {}

  public static void main(String[] arguments) {
    System.exit(OldCommands.run(Console.standard(), OldCommands::assembler, arguments));
  }
}
