package net.tinyos.script;

import mate.cli.Console;
import mate.cli.OldCommands;

/** Prints every buffer and error that reaches the attached mote: {@code [-comm SOURCE]}. */
public final class VMBufferReader {
  private VMBufferReader() {}

  public static void main(String[] arguments) {
    System.exit(OldCommands.run(Console.standard(), OldCommands::bufferReader, arguments));
  }
}
