package net.tinyos.script;

import java.util.Arrays;
import java.util.stream.Stream;
import mate.cli.Main;

/** The builder's old name: the same as {@code mate build}. */
public final class VMBuilder {
  private VMBuilder() {}

  public static void main(String[] arguments) {
    Main.main(Stream.concat(Stream.of("build"), Arrays.stream(arguments)).toArray(String[]::new));
  }
}
