package mate.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, text, numbers and truth values as JSON. A run may print millions of events.
 */
final class Json {
  private Json() {}

  static void write(@Nullable Object value, StringBuilder out) {
    if (value instanceof String text) {
      JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
      out.append('"');
    } else if (value instanceof Map<?, ?> map) {
      out.append('{');
      map.forEach(
          (name, member) -> {
            write(String.valueOf(name), out);
            write(member, out.append(':'));
            out.append(',');
          });
      close(out, map.isEmpty(), '}');
    } else if (value instanceof Collection<?> items) {
      out.append('[');
      for (Object item : items) {
        write(item, out);
        out.append(',');
      }
      close(out, items.isEmpty(), ']');
    } else {
      out.append(value);
    }
  }

  private static void close(StringBuilder out, boolean empty, char bracket) {
    out.setLength(out.length() - (empty ? 0 : 1));
    out.append(bracket);
  }
}
