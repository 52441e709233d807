package mate.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;

/**
 * Reads the simulator's small text files: rows of words, as typed or as a spreadsheet saves them.
 */
final class Table {
  private static final Pattern WORD =
      Pattern.compile("(#(?!(?:N/A|[A-Z/0]+[!?])\\s)[^\\n]*)|\\n|>|[^\\s,;>\"][^\\s,;#>\"]*");

  private Table() {}

  /**
   * Blanks, commas and semicolons separate; # starts a comment. A spreadsheet's #N/A is no comment.
   * Empty rows are left out.
   */
  static List<List<Span>> allRows(SourceFile file) {
    List<List<Span>> rows = new ArrayList<>();
    List<Span> row = new ArrayList<>();
    Matcher word = WORD.matcher(file.text() + "\n");
    while (word.find()) {
      if (word.group().equals("\n") && !row.isEmpty()) {
        rows.add(List.copyOf(row));
        row.clear();
      } else if (!word.group().equals("\n") && word.group(1) == null) {
        row.add(file.span(word.start(), word.end()));
      }
    }
    return rows;
  }

  /** The rows of numbers, less any headings above them. */
  static List<List<Span>> rows(SourceFile file) {
    return allRows(file).stream().dropWhile(Table::isHeading).toList();
  }

  /**
   * What a spreadsheet writes for a missing number is no heading, and nor is a number with a word.
   */
  private static boolean isHeading(List<Span> row) {
    String first = row.get(0).text();
    return Character.isLetter(first.charAt(0))
        && !first.matches("(?i)nan|n/?a|inf(inity)?|null")
        && !(row.size() == 2 && row.get(1).text().matches("\\d+"));
  }

  static int whole(Span word, int least, int most) {
    String text = word.text().replace('\u2212', '-').replaceFirst("\\.0{1,2}$", "");
    if (text.matches("[-+]?\\d{1,9}")
        && Integer.parseInt(text) >= least
        && Integer.parseInt(text) <= most) {
      return Integer.parseInt(text);
    }
    throw Diagnostic.error(Code.BAD_VALUE, word, "`" + word.text() + "` cannot be used here")
        .help("give a whole number from " + least + " to " + most)
        .failure();
  }

  static double fraction(Span word) {
    if (word.text().matches("0|0?\\.\\d{1,9}|1(\\.0+)?")) {
      return Double.parseDouble(word.text());
    }
    throw Diagnostic.error(Code.BAD_VALUE, word, "`" + word.text() + "` is not a share of packets")
        .help("give a number from 0 to 1, such as 0.2")
        .failure();
  }
}
