package mate.script;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The slots of shared variables and buffers, by name. Every handler of a network must agree. */
public record Slots(Map<String, Integer> variables, Map<String, Integer> buffers) {
  public static final Slots NONE = new Slots(Map.of(), Map.of());

  public Slots {
    variables = Collections.unmodifiableMap(new TreeMap<>(variables));
    buffers = Collections.unmodifiableMap(new TreeMap<>(buffers));
  }
}
