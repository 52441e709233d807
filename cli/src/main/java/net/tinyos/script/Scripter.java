package net.tinyos.script;

import mate.cli.Console;
import mate.cli.OldCommands;

/** Compiles one script and injects it: {@code [-comm SOURCE] HANDLER FILE}. */
public final class Scripter {
  private Scripter() {}

  public static void main(String[] arguments) {
    System.exit(OldCommands.run(Console.standard(), OldCommands::scripter, arguments));
  }
}
