package net.tinyos.util;

/** Takes messages about a connection. */
public interface Messenger {
  void message(String text);
}
