package net.tinyos.script;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.wire.TextDecoder;

/**
 * What a VM folder's vm.vmdf says of the VM. The constants class is taken from the class path, or
 * else from that folder. This reads only what a logger needs, so that the library stays small.
 */
public class Configuration {
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern TOKEN =
      Pattern.compile(
          "<\\s*+(\\w++)|(?<!\\w)(\\w++)\\s*+=\\s*+(?:\"((?:[^\"\\\\]++|\\\\\"?+)*+)\"|([^\\s>]++))|//.*+");

  private final Path file;
  private final Map<String, String> vm = new HashMap<>();
  private final SortedSet<String> functions = new TreeSet<>();
  private final ClassLoader loader;

  public Configuration(String filename) throws Exception {
    file = Path.of(filename).toAbsolutePath();
    if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
      throw new ConfigurationException(
          filename + " is missing or too large; run this in a VM's folder");
    }
    String element = "";
    Matcher token = TOKEN.matcher(TextDecoder.decode(Files.readAllBytes(file)));
    while (token.find()) {
      element = Objects.requireNonNullElse(token.group(1), element);
      String key = Objects.requireNonNullElse(token.group(2), "").toLowerCase(Locale.ROOT);
      String value =
          token.group(3) != null
              ? token.group(3).replace("\\\"", "\"").strip()
              : Objects.requireNonNullElse(token.group(4), "");
      if (element.equalsIgnoreCase("VM")) {
        vm.put(key, value);
      } else if (element.equalsIgnoreCase("FUNCTION") && key.equals("name")) {
        functions.add(value.toLowerCase(Locale.ROOT));
      }
    }
    if (!vm.containsKey("classname") || !vm.containsKey("language")) {
      throw new ConfigurationException(
          filename + ": the VM element needs className and language; build the folder again");
    }
    loader =
        new URLClassLoader(
            new URL[] {file.resolveSibling(".").normalize().toUri().toURL()},
            Configuration.class.getClassLoader());
  }

  /** The file that this was read from. */
  public Path file() {
    return file;
  }

  ConstantMapper map(String prefix) {
    return new ConstantMapper(constantClassName(), prefix, loader);
  }

  public ConstantMapper getCapsuleMap() {
    return map("MATE_CAPSULE_");
  }

  public ConstantMapper getOptionMap() {
    return map("MATE_OPTION_");
  }

  public ConstantMapper getErrorMap() {
    return map("MATE_ERROR_");
  }

  public ConstantMapper getOpcodeMap() {
    return map("OP_");
  }

  public ConstantMapper getVirusMap() {
    return map("MVIRUS_");
  }

  public ConstantMapper getDataMap() {
    return map("MATE_TYPE_");
  }

  public String constantClassName() {
    return attribute("classname");
  }

  public String vmName() {
    return attribute("name");
  }

  public String desc() {
    return attribute("desc");
  }

  public String language() {
    return attribute("language");
  }

  public boolean hasDeluge() {
    return vm.containsKey("deluge");
  }

  /** The names that scripts call, in lower case and sorted. */
  public Enumeration<String> functions() {
    return Collections.enumeration(functions);
  }

  private String attribute(String key) {
    return vm.getOrDefault(key, "NONE");
  }
}
