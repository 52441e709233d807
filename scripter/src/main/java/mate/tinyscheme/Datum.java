package mate.tinyscheme;

import java.util.List;
import java.util.stream.Stream;
import mate.diagnostic.Span;
import mate.wire.Bytes;
import org.jspecify.annotations.Nullable;

/** What the reader gives, and macros rewrite. */
sealed interface Datum {
  Span span();

  /** A name. One that a macro brought in has an alias, which keeps it apart from the user's. */
  record Symbol(String name, @Nullable Alias alias, Span span) implements Datum {
    Object key() {
      return alias == null ? name : alias;
    }
  }

  /**
   * One renaming of a symbol in a macro's template. Unless it is bound, it means what it meant
   * there.
   */
  final class Alias {
    final Symbol origin;
    final Scope scope;

    Alias(Symbol origin, Scope scope) {
      this.origin = origin;
      this.scope = scope;
    }
  }

  /** An integer, not yet wrapped to the VM's width. Booleans and characters are integers too. */
  record Int(int value, Span span) implements Datum {}

  /** A float. */
  record Real(float value, Span span) implements Datum {}

  /** A string. */
  record Text(Bytes bytes, Span span) implements Datum {}

  /** A vector. */
  record Array(List<Datum> items, Span span) implements Datum {}

  /** A list; with a tail, a dotted one. */
  record Group(List<Datum> items, @Nullable Datum tail, Span span) implements Datum {
    static Datum of(List<Datum> items, @Nullable Datum tail, Span span) {
      if (tail instanceof Group rest) {
        return new Group(
            Stream.concat(items.stream(), rest.items.stream()).toList(), rest.tail, span);
      }
      return items.isEmpty() && tail != null ? tail : new Group(items, tail, span);
    }

    int size() {
      return items.size();
    }

    Datum get(int index) {
      return items.get(index);
    }

    List<Datum> from(int index) {
      return items.subList(index, items.size());
    }

    /** What is left without so many items. */
    Datum after(int count) {
      return of(from(count), tail, span);
    }
  }

  static boolean isNamed(@Nullable Datum datum, String name) {
    return datum instanceof Symbol symbol && symbol.name().equals(name);
  }
}
