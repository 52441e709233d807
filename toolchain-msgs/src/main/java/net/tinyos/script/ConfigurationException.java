package net.tinyos.script;

/** A vm.vmdf that cannot be used. */
public class ConfigurationException extends Exception {
  private static final long serialVersionUID = 1;

  public ConfigurationException(String message) {
    super(message);
  }
}
