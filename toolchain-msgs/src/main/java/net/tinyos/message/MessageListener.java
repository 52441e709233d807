package net.tinyos.message;

/** Takes the messages that it was registered for. */
public interface MessageListener {
  /** Runs on the connection's own thread. The message has the class of the registered template. */
  void messageReceived(int to, Message message);
}
