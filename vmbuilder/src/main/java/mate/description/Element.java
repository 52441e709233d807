package mate.description;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** One element of a description file. Its name is in upper case, its attributes' in lower. */
public record Element(String name, Map<String, Attribute> attributes, Span span) {
  /** A value, and where it stands. */
  public record Attribute(String value, Span span) {}

  public Element {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
  }

  public boolean is(String kind) {
    return name.equals(kind);
  }

  public Optional<String> value(String attribute) {
    return Optional.ofNullable(attributes.get(attribute)).map(Attribute::value);
  }

  /** The place of the attribute's value, or of the element if it has no such attribute. */
  public Span spanOf(String attribute) {
    Attribute found = attributes.get(attribute);
    return found == null ? span : found.span();
  }

  /** The value that was bound for a required attribute. */
  public String require(String attribute, @Nullable String bound) {
    if (bound == null || bound.isEmpty()) {
      String shown = attribute.toUpperCase(Locale.ROOT);
      throw Diagnostic.error(Code.MISSING_PART, span, name + " needs a " + shown + " attribute")
          .help("add " + shown + "=\"...\"")
          .failure();
    }
    return bound;
  }

  public String require(String attribute) {
    return require(attribute, value(attribute).orElse(null));
  }

  public int number(String attribute, int least, int most) {
    return (int) longNumber(attribute, least, most);
  }

  public long longNumber(String attribute, long least, long most) {
    String text = require(attribute);
    if (text.matches("\\d{1,18}")
        && Long.parseLong(text) >= least
        && Long.parseLong(text) <= most) {
      return Long.parseLong(text);
    }
    String shown = attribute.toUpperCase(Locale.ROOT);
    throw Diagnostic.error(Code.BAD_VALUE, spanOf(attribute), shown + " cannot be `" + text + "`")
        .help("give a whole number from " + least + " to " + most)
        .failure();
  }

  public Element with(String attribute, String value) {
    Map<String, Attribute> more = new LinkedHashMap<>(attributes);
    more.put(attribute, new Attribute(value, span));
    return new Element(name, more, span);
  }

  public Element without(String attribute) {
    Map<String, Attribute> fewer = new LinkedHashMap<>(attributes);
    fewer.remove(attribute);
    return new Element(name, fewer, span);
  }

  public Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    attributes.forEach((key, attribute) -> values.put(key, attribute.value()));
    return values;
  }

  /** One element as text that this reader and the original's both take. */
  public static String format(String name, Map<String, String> values) {
    StringBuilder out = new StringBuilder("<").append(name);
    values.forEach(
        (key, value) -> {
          // A last backslash would escape the closing quote; a blank behind it is trimmed again.
          String safe = value.replace("\"", "\\\"") + (value.endsWith("\\") ? " " : "");
          out.append(' ').append(key).append("=\"").append(safe).append('"');
        });
    return out.append(" >\n").toString();
  }
}
