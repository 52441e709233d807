package net.tinyos.script;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The constants of a VM's class whose names start with a prefix, by their names without it. The
 * {@code code} methods cut values to a byte, as they always have; the {@code value} methods do not.
 */
public class ConstantMapper {
  private static final Set<String> NOT_IDS = Set.of("NUM", "SIZE", "INVALID", "END");

  private final String prefix;
  private final Map<String, Integer> values = new LinkedHashMap<>();

  /** A class that is not found gives an empty map, and a line on standard error. */
  public ConstantMapper(String className, String prefix) {
    this(className, prefix, ConstantMapper.class.getClassLoader());
  }

  ConstantMapper(String className, String prefix, @Nullable ClassLoader loader) {
    this.prefix = prefix;
    Optional<Class<?>> found =
        Stream.of(loader, Thread.currentThread().getContextClassLoader())
            .flatMap(
                each ->
                    Stream.of(className, "vm_specific." + className)
                        .flatMap(name -> load(name, each).stream()))
            .findFirst();
    if (found.isEmpty()) {
      System.err.println(
          "The class " + className + " is not on the class path; add the VM's folder to it.");
    }
    found.ifPresent(type -> Arrays.stream(type.getFields()).forEach(this::take));
  }

  private static Optional<Class<?>> load(String name, @Nullable ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name, true, loader));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  private void take(Field field) {
    String name = field.getName();
    try {
      if (name.startsWith(prefix)
          && name.length() > prefix.length()
          && Modifier.isStatic(field.getModifiers())
          && field.get(null) instanceof Number number) {
        values.put(name.substring(prefix.length()), number.intValue());
      }
    } catch (IllegalAccessException e) {
      System.err.println("The constant " + name + " cannot be read; make its class public.");
    }
  }

  /** With the Manual's prefix OP, an instruction may also be named as there: halt for OP_HALT. */
  private @Nullable Integer find(String name) {
    return values.getOrDefault(
        name, prefix.equals("OP") ? values.get("_" + name.toUpperCase(Locale.ROOT)) : null);
  }

  public boolean hasName(String name) {
    return find(name) != null;
  }

  /** Gives {@code (byte) 0xff} for an unknown name. */
  public byte nameToCode(String name) {
    return (byte) nameToValue(name);
  }

  /** Gives -1 for an unknown name. */
  public int nameToValue(String name) {
    return Objects.requireNonNullElse(find(name), -1);
  }

  /**
   * Gives {@code UNKNOWN} for an unknown code. An id comes before a count or size of equal code.
   */
  public String codeToName(byte code) {
    return nameWhere(value -> (byte) value == code);
  }

  /** Gives {@code UNKNOWN} for an unknown value. */
  public String valueToName(int value) {
    return nameWhere(each -> each == value);
  }

  private String nameWhere(IntPredicate matches) {
    return values.keySet().stream()
        .filter(name -> matches.test(nameToValue(name)))
        .reduce((earlier, later) -> NOT_IDS.contains(later) ? earlier : later)
        .orElse("UNKNOWN");
  }

  public Enumeration<String> names() {
    return Collections.enumeration(values.keySet());
  }

  public String getPrefix() {
    return prefix;
  }

  /**
   * Lists {@code name: code}. The arguments are a prefix and, if not that of ./vm.vmdf, a class.
   */
  public static void main(String[] arguments) {
    if (arguments.length < 1 || arguments.length > 2) {
      System.err.println("usage: java net.tinyos.script.ConstantMapper PREFIX [CLASS]");
      System.exit(2);
    }
    try {
      ConstantMapper map =
          arguments.length == 2
              ? new ConstantMapper(arguments[1], arguments[0])
              : new Configuration("vm.vmdf").map(arguments[0]);
      map.values.forEach((name, value) -> System.out.println(name + ": " + value));
      System.exit(map.values.isEmpty() ? 1 : 0);
    } catch (Exception e) {
      System.err.println("error: " + e.getMessage());
      System.exit(1);
    }
  }
}
