package mate.description;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Reads the loose syntax of Maté's description files, and well-formed XML with the same elements.
 * Nesting carries no meaning in either, so the result is a flat list.
 */
public final class ElementReader {
  private static final int MOST_ELEMENTS = 10_000;
  private static final int MOST_ATTRIBUTES = 100;
  private static final Set<String> PATHS = Set.of("path", "dir", "file", "key_file");
  private static final String CURLY_QUOTES = "\u201c\u201d\u201e";
  private static final String CURLY_APOSTROPHES = "\u2018\u2019";

  private final SourceFile file;
  private final String text;
  private final boolean xml;
  private int at;

  private ElementReader(SourceFile file) {
    this.file = file;
    this.text = file.text();
    this.xml = looksLikeXml(text.strip());
  }

  public static List<Element> read(SourceFile file) {
    return new ElementReader(file).elements();
  }

  private static boolean looksLikeXml(String text) {
    return text.startsWith("<?xml")
        || (text.startsWith("<")
            && (text.endsWith("/>") || text.startsWith("</", text.lastIndexOf('<'))));
  }

  private List<Element> elements() {
    List<Element> elements = new ArrayList<>();
    while (at < text.length()) {
      if (skipComment() || skip("<?", "?>") || skip("<!", ">") || skip("</", ">")) {
        continue;
      }
      if (text.charAt(at) != '<') {
        at++;
        continue;
      }
      Element element = element();
      if (elements.size() == MOST_ELEMENTS) {
        throw tooMany(element.span(), MOST_ELEMENTS + " elements");
      }
      // An element with no attributes says nothing; in XML it is the root.
      if (!xml || !element.attributes().isEmpty()) {
        elements.add(element);
      }
    }
    return elements;
  }

  private Element element() {
    int start = at++;
    skipBlanks();
    String name = word();
    if (name.isEmpty()) {
      throw error(start, "`<` starts an element, but no name follows", "put // before a comment");
    }
    Map<String, Element.Attribute> attributes = new LinkedHashMap<>();
    Span head = file.span(start, at);
    for (skipBlanks(); at < text.length() && !take(">") && !take("/>"); skipBlanks()) {
      int keyStart = at;
      String key = word().toLowerCase(Locale.ROOT);
      if (key.isEmpty()) {
        throw text.charAt(at) == '<'
            ? error(start, "this element has no closing `>`", "add `>` after its last attribute")
            : error(at, "an attribute's name should be here", "write attributes as NAME=\"value\"");
      }
      skipBlanks();
      attributes.put(key, take("=") ? value(key) : attribute("", keyStart));
      if (attributes.size() > MOST_ATTRIBUTES) {
        throw tooMany(head, MOST_ATTRIBUTES + " attributes to an element");
      }
    }
    return new Element(name.toUpperCase(Locale.ROOT), attributes, head);
  }

  private Element.Attribute value(String key) {
    skipBlanks();
    int start = at;
    char first = at < text.length() ? text.charAt(at) : '>';
    if (first == '"' || (xml && first == '\'')) {
      return attribute(quoted(String.valueOf(first), key), start);
    }
    if (CURLY_QUOTES.indexOf(first) >= 0) {
      return attribute(quoted(CURLY_QUOTES + '"', key), start);
    }
    if (CURLY_APOSTROPHES.indexOf(first) >= 0) {
      return attribute(quoted(CURLY_APOSTROPHES, key), start);
    }
    while (at < text.length()
        && !Character.isWhitespace(text.charAt(at))
        && "<>\"".indexOf(text.charAt(at)) < 0
        && !text.startsWith("/>", at)) {
      at++;
    }
    if (at == start) {
      throw error(start, "`" + key + "` has no value", "write " + key + "=\"...\"");
    }
    return attribute(text.substring(start, at), start);
  }

  private Element.Attribute attribute(String value, int start) {
    return new Element.Attribute(value, file.span(start, at));
  }

  private String quoted(String closers, String key) {
    int start = at++;
    StringBuilder value = new StringBuilder();
    // A Windows path may end in a backslash, and no path holds a quote.
    boolean escapes = !xml && !PATHS.contains(key);
    while (at < text.length()) {
      if (escapes && take("\\\"")) {
        value.append('"');
      } else if (closers.indexOf(text.charAt(at)) >= 0) {
        at++;
        return (xml ? unescape(value.toString(), start) : value.toString()).strip();
      } else {
        value.append(text.charAt(at++));
      }
    }
    throw error(start, "this quote is never closed", "add the closing quote");
  }

  private String unescape(String value, int start) {
    try {
      return StringEscapeUtils.unescapeXml(value);
    } catch (IllegalArgumentException e) {
      throw error(
          start, "this value refers to a character that does not exist", "write & as &amp;");
    }
  }

  private String word() {
    int start = at;
    while (at < text.length() && isWordPart(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private static boolean isWordPart(char c) {
    return c > ' ' && c < 0x7F && "\"/<=>\\`".indexOf(c) < 0;
  }

  private void skipBlanks() {
    do {
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
    } while (skipComment());
  }

  private boolean skipComment() {
    return skip("<!--", "-->") || (!xml && (skip("//", "\n") || skip("/*", "*/")));
  }

  private boolean skip(String opening, String closing) {
    int start = at;
    if (!take(opening)) {
      return false;
    }
    int end = text.indexOf(closing, at);
    if (end < 0 && !closing.equals("\n")) {
      throw error(start, "this `" + opening + "` is never closed", "add `" + closing + "`");
    }
    at = end < 0 ? text.length() : end + closing.length();
    return true;
  }

  private boolean take(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  private Failure error(int where, String message, String help) {
    Span span = file.span(where, Math.min(where + 1, text.length()));
    return Diagnostic.error(Code.SYNTAX, span, message).help(help).failure();
  }

  private static Failure tooMany(Span span, String limit) {
    return Diagnostic.error(Code.LIMIT, span, "this file goes past the limit of " + limit)
        .help("check that this is the file you meant")
        .failure();
  }
}
