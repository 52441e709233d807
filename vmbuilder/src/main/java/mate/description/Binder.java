package mate.description;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.SourceFile;
import org.apache.commons.text.StringEscapeUtils;

/** Binds an element to a record through Jackson XML. Unknown attributes are legal. */
public final class Binder {
  private static final Pattern XML_NAME = Pattern.compile("(?!xml)[a-z][a-z0-9_]{0,63}");
  private static final XmlMapper MAPPER =
      XmlMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.LOWER_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  private Binder() {}

  private record Sample(String name) {}

  /** Jackson's first use takes a fifth of a second. */
  public static void warmUp() {
    bind(
        new Element("SAMPLE", Map.of(), new SourceFile("", "").span(0, 0)).with("name", "&"),
        Sample.class);
  }

  public static <T extends Record> T bind(Element element, Class<T> type) {
    StringBuilder xml = new StringBuilder("<element");
    element
        .values()
        .forEach(
            (key, value) -> {
              if (XML_NAME.matcher(key).matches()) {
                String escaped = StringEscapeUtils.escapeXml10(value).replace("\n", "&#10;");
                xml.append(' ').append(key).append("=\"").append(escaped).append('"');
              }
            });
    try {
      return MAPPER.readValue(xml.append("/>").toString(), type);
    } catch (IOException e) {
      throw Diagnostic.error(Code.LIMIT, element.span(), "an attribute here is too long to read")
          .help("shorten it")
          .failure();
    }
  }
}
