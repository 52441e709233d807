package net.tinyos.util;

import java.io.PrintStream;

/** Prints messages about a connection. */
@SuppressWarnings("checkstyle:ConstantName")
public class PrintStreamMessenger implements Messenger {
  public static final PrintStreamMessenger err = new PrintStreamMessenger(System.err);
  public static final PrintStreamMessenger out = new PrintStreamMessenger(System.out);

  private final PrintStream stream;

  public PrintStreamMessenger(PrintStream stream) {
    this.stream = stream;
  }

  @Override
  public void message(String text) {
    stream.println(text);
  }
}
