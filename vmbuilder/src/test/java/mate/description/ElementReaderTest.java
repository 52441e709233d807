package mate.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The syntax that description files share. */
class ElementReaderTest {
  private static List<String> read(String text) {
    return ElementReader.read(new SourceFile("test", text)).stream()
        .map(element -> element.name() + element.values())
        .toList();
  }

  @Test
  void takesTheOdditiesOfRealFiles() {
    String text =
        """
        a// it's a "header with <name> <opcode> in it
        /* <FUNCTION name=off> */
        < Context NAME=Once id=2 desc = " null -> x[i] = 'y'
        CST a=0 " id=3 > // <X y=1>
        <last a=b\
        """;
    assertThat(read(text))
        .containsExactly("CONTEXT{name=Once, id=3, desc=null -> x[i] = 'y'\nCST a=0}", "LAST{a=b}");
  }

  @Test
  void quotedTextIsLiteralExceptForAnEscapedQuote() {
    assertThat(read("<A d=\"http://x /* \\n \\\"q\\\" &amp;\" path=\"C:\\my vms\\\">"))
        .containsExactly("A{d=http://x /* \\n \"q\" &amp;, path=C:\\my vms\\}");
  }

  @Test
  void takesWellFormedXml() {
    String text =
        """
        <?xml version="1.0"?>
        <!DOCTYPE mate>
        <mate>
          <!-- <FUNCTION name="off"/> -->
          <VM name='A &amp; &#66;'
              desc="ends in \\"></VM>
          <context name="Once"/>
        </mate>
        """;
    assertThat(read(text)).containsExactly("VM{name=A & B, desc=ends in \\}", "CONTEXT{name=Once}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"say \"hi\"", "a\\\"b", "ends in \\", "two\nlines // no comment", "<b> */"})
  void whatItWritesItReadsBack(String value) {
    assertThat(read(Element.format("A", Map.of("code", value))))
        .containsExactly("A{code=" + value + "}");
  }

  @ParameterizedTest
  @CsvSource({
    "'\n<A b=\"c>', test:2:6",
    "'<A b=c\n<D e=f>', test:1:1",
    "'\n\n<A b=>', test:3:6",
    "'x /* y', test:1:3"
  })
  void aMistakeHasItsLineAndColumn(String text, String place) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(Failure.class)
        .hasMessageContaining(place)
        .hasMessageContaining("help:");
  }
}
