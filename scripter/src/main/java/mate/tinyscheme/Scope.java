package mate.tinyscheme;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that one form binds, inside those around it. */
final class Scope {
  /** What a name stands for. */
  interface Meaning {}

  /** A special form. */
  record Keyword(String name, boolean reserved) implements Meaning {}

  /** A name for an integer. */
  record Constant(int value) implements Meaning {}

  /** An instruction, by its name without digits. Only the prelude sees these. */
  record Primitive(String family) implements Meaning {}

  private final @Nullable Scope outer;
  private final Map<Object, Meaning> names = new LinkedHashMap<>();

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  Map<Object, Meaning> names() {
    return names;
  }

  @Nullable Meaning lookUp(Datum.Symbol symbol) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Meaning meaning = scope.names.get(symbol.key());
      if (meaning != null) {
        return meaning;
      }
    }
    Datum.Alias alias = symbol.alias();
    return alias == null ? null : alias.scope.lookUp(alias.origin);
  }

  List<String> visibleNames() {
    Stream<String> own =
        names.keySet().stream().filter(String.class::isInstance).map(String.class::cast);
    return Stream.concat(own, outer == null ? Stream.empty() : outer.visibleNames().stream())
        .toList();
  }
}
