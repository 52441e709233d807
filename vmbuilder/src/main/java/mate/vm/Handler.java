package mate.vm;

import java.util.Locale;
import java.util.Set;
import mate.description.Binder;
import mate.description.Element;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;

/**
 * A place for code. Its context, if it has one, has the same id.
 *
 * @param globalId the number in its description, which never reaches the wire; -1 if it has none
 */
public record Handler(
    String name, int id, boolean hasContext, int globalId, String description, Element source) {
  private static final Set<String> RESERVED = Set.of("NUM", "INVALID", "SIZE");

  static Handler of(Element element, int id) {
    Attributes.OfContext bound = Binder.bind(element, Attributes.OfContext.class);
    String name = Attributes.leadingIdentifier(element, "name", bound.name());
    if (RESERVED.contains(name.toUpperCase(Locale.ROOT))) {
      throw Diagnostic.error(
              Code.NAME_CLASH,
              element.spanOf("name"),
              "`" + name + "` clashes with a constant of every VM")
          .help("choose another name")
          .failure();
    }
    int globalId = bound.id() == null ? -1 : element.number("id", 0, Short.MAX_VALUE);
    return new Handler(
        name, id, element.is("CONTEXT"), globalId, Attributes.orEmpty(bound.desc()), element);
  }

  /** The name as scripts, state files and events spell it. */
  public String key() {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The name as constants spell it. */
  public String suffix() {
    return name.toUpperCase(Locale.ROOT);
  }

  public String component() {
    return name + "Context";
  }
}
