package mate.tinyscheme;

import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.Span;

/** Checks of the shape of forms. */
final class Syntax {
  static final int MOST_ARGUMENTS = 15;

  private Syntax() {}

  static Failure malformed(Datum form, String usage) {
    return Diagnostic.error(Code.SYNTAX, form.span(), "this does not have the shape that it needs")
        .help("write " + usage)
        .failure();
  }

  /** The datum as a proper list of so many items. */
  static Datum.Group list(Datum datum, int least, int most, String usage) {
    if (datum instanceof Datum.Group group
        && group.tail() == null
        && group.size() >= least
        && group.size() <= most) {
      return group;
    }
    throw malformed(datum, usage);
  }

  static Datum.Group list(Datum datum, int least, String usage) {
    return list(datum, least, Integer.MAX_VALUE, usage);
  }

  static Datum.Symbol symbol(Datum datum) {
    if (datum instanceof Datum.Symbol symbol) {
      return symbol;
    }
    throw Diagnostic.error(Code.SYNTAX, datum.span(), "a name is needed here")
        .help("write a name, such as count")
        .failure();
  }

  static void checkCount(int count, Span span) {
    if (count > MOST_ARGUMENTS) {
      throw Diagnostic.error(
              Code.ARGUMENTS, span, "a procedure takes at most " + MOST_ARGUMENTS + " arguments")
          .help("pass them in a vector or a list; quoted data can have any length")
          .failure();
    }
  }

  static Diagnostic wrongCount(String name, String wanted, int given, Span span) {
    return Diagnostic.error(
            Code.ARGUMENTS,
            span,
            "`"
                + name
                + "` takes "
                + wanted
                + (wanted.matches("(at least )?1") ? " argument" : " arguments")
                + ", and is given "
                + given)
        .help("give it " + wanted);
  }
}
