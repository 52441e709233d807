package mate.tinyscheme;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mate.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** A hygienic macro: each name that a template brings in is renamed. */
final class SyntaxRules implements Scope.Meaning {
  private static final String ELLIPSIS = "...";

  /**
   * What a pattern variable matched: one datum, or a list of matches for each ellipsis above it.
   */
  private record Match(@Nullable Datum one, List<Match> many) {}

  private final List<Datum> literals;
  private final List<Datum.Group> rules;
  private final Scope home;

  SyntaxRules(List<Datum> literals, List<Datum> rules, Scope home) {
    this.literals = literals;
    this.rules =
        rules.stream().map(rule -> Syntax.list(rule, 2, 2, "((_ pattern ...) template)")).toList();
    this.home = home;
    for (Datum.Group rule : this.rules) {
      if (!(rule.get(0) instanceof Datum.Group pattern) || pattern.size() == 0) {
        throw Syntax.malformed(rule.get(0), "a pattern as a list that starts with _");
      }
    }
  }

  static SyntaxRules of(Datum datum, Scope home) {
    String usage = "(syntax-rules (literal ...) (pattern template) ...)";
    Datum.Group form = Syntax.list(datum, 2, usage);
    if (!Datum.isNamed(form.get(0), "syntax-rules")) {
      throw Syntax.malformed(form, usage);
    }
    return new SyntaxRules(Syntax.list(form.get(1), 0, usage).items(), form.from(2), home);
  }

  /** The counts of arguments that the rules take, in words. */
  String counts() {
    return rules.stream()
        .map(rule -> "" + (((Datum.Group) rule.get(0)).size() - 1))
        .distinct()
        .collect(joining(" or "));
  }

  /**
   * The form as the first rule that matches rewrites it. Each datum made is reported to the meter.
   */
  Optional<Datum> rewrite(Datum.Group form, Scope use, Consumer<Span> meter) {
    for (Datum.Group rule : rules) {
      Map<Object, Match> matches = new HashMap<>();
      if (match(((Datum.Group) rule.get(0)).after(1), form.after(1), use, matches)) {
        return Optional.of(new Instance(form.span(), meter).of(rule.get(1), matches));
      }
    }
    return Optional.empty();
  }

  private boolean isLiteral(Datum.Symbol symbol) {
    return literals.stream()
        .anyMatch(
            each -> each instanceof Datum.Symbol literal && literal.key().equals(symbol.key()));
  }

  private boolean match(Datum pattern, Datum form, Scope use, Map<Object, Match> matches) {
    if (pattern instanceof Datum.Symbol symbol) {
      if (isLiteral(symbol)) {
        return form instanceof Datum.Symbol given
            && given.name().equals(symbol.name())
            && Objects.equals(use.lookUp(given), home.lookUp(symbol));
      }
      if (!symbol.name().equals("_")) {
        matches.put(symbol.key(), new Match(form, List.of()));
      }
      return true;
    }
    if (pattern instanceof Datum.Group group) {
      return form instanceof Datum.Group given && matchList(group, given, use, matches);
    }
    if (pattern instanceof Datum.Array array) {
      return form instanceof Datum.Array given
          && matchList(asList(array), asList(given), use, matches);
    }
    return (pattern instanceof Datum.Int a && form instanceof Datum.Int b && a.value() == b.value())
        || (pattern instanceof Datum.Real c
            && form instanceof Datum.Real d
            && c.value() == d.value())
        || (pattern instanceof Datum.Text e
            && form instanceof Datum.Text f
            && e.bytes().equals(f.bytes()));
  }

  private static Datum.Group asList(Datum.Array array) {
    return new Datum.Group(array.items(), null, array.span());
  }

  private static boolean isRepeated(Datum.Group group, int index) {
    return index + 1 < group.size() && Datum.isNamed(group.get(index + 1), ELLIPSIS);
  }

  private boolean matchList(
      Datum.Group pattern, Datum.Group form, Scope use, Map<Object, Match> matches) {
    int next = 0;
    int index = 0;
    while (index < pattern.size()) {
      if (isRepeated(pattern, index)) {
        int end = form.size() - (pattern.size() - index - 2);
        if (end < next
            || !matchEach(pattern.get(index), form.items().subList(next, end), use, matches)) {
          return false;
        }
        next = end;
        index += 2;
      } else if (next == form.size()
          || !match(pattern.get(index++), form.get(next++), use, matches)) {
        return false;
      }
    }
    Datum tail = pattern.tail();
    return tail != null
        ? match(tail, form.after(next), use, matches)
        : next == form.size() && form.tail() == null;
  }

  private boolean matchEach(
      Datum pattern, List<Datum> forms, Scope use, Map<Object, Match> matches) {
    Map<Object, List<Match>> all = new HashMap<>();
    symbolsIn(pattern)
        .filter(symbol -> !isLiteral(symbol) && !symbol.name().equals("_"))
        .forEach(symbol -> all.put(symbol.key(), new ArrayList<>()));
    for (Datum form : forms) {
      Map<Object, Match> one = new HashMap<>();
      if (!match(pattern, form, use, one)) {
        return false;
      }
      one.forEach((key, match) -> requireNonNull(all.get(key)).add(match));
    }
    all.forEach((key, many) -> matches.put(key, new Match(null, many)));
    return true;
  }

  private static Stream<Datum.Symbol> symbolsIn(Datum datum) {
    if (datum instanceof Datum.Group group) {
      return Stream.concat(group.items().stream(), Stream.ofNullable(group.tail()))
          .flatMap(SyntaxRules::symbolsIn);
    }
    if (datum instanceof Datum.Array array) {
      return symbolsIn(asList(array));
    }
    return datum instanceof Datum.Symbol symbol && !symbol.name().equals(ELLIPSIS)
        ? Stream.of(symbol)
        : Stream.empty();
  }

  /** One use of a template. What it makes counts as written at the place of that use. */
  private final class Instance {
    private final Span place;
    private final Consumer<Span> meter;
    private final Map<Object, Datum.Alias> aliases = new HashMap<>();

    Instance(Span place, Consumer<Span> meter) {
      this.place = place;
      this.meter = meter;
    }

    Datum of(Datum template, Map<Object, Match> matches) {
      meter.accept(place);
      if (template instanceof Datum.Symbol symbol) {
        Match match = matches.get(symbol.key());
        if (match == null) {
          return new Datum.Symbol(
              symbol.name(),
              aliases.computeIfAbsent(symbol.key(), key -> new Datum.Alias(symbol, home)),
              place);
        }
        if (match.one() == null) {
          throw Syntax.malformed(symbol, "... after it, as in the pattern");
        }
        return match.one();
      }
      if (template instanceof Datum.Group group) {
        if (group.size() == 2 && Datum.isNamed(group.get(0), ELLIPSIS)) {
          return group.get(1);
        }
        return Datum.Group.of(
            items(group, matches), group.tail() == null ? null : of(group.tail(), matches), place);
      }
      if (template instanceof Datum.Array array) {
        return new Datum.Array(items(asList(array), matches), place);
      }
      return template instanceof Datum.Int number ? new Datum.Int(number.value(), place) : template;
    }

    private List<Datum> items(Datum.Group template, Map<Object, Match> matches) {
      List<Datum> items = new ArrayList<>();
      int index = 0;
      while (index < template.size()) {
        int ellipses = 0;
        while (isRepeated(template, index + ellipses)) {
          ellipses++;
        }
        repeat(template.get(index), ellipses, matches, items);
        index += 1 + ellipses;
      }
      return items;
    }

    private void repeat(Datum template, int ellipses, Map<Object, Match> matches, List<Datum> out) {
      if (ellipses == 0) {
        out.add(of(template, matches));
        return;
      }
      Map<Object, List<Match>> repeated = new HashMap<>();
      for (Datum.Symbol symbol : symbolsIn(template).toList()) {
        Match match = matches.get(symbol.key());
        if (match != null && match.one() == null) {
          repeated.put(symbol.key(), match.many());
        }
      }
      Set<Integer> counts = repeated.values().stream().map(List::size).collect(Collectors.toSet());
      if (counts.size() != 1) {
        throw Syntax.malformed(
            template, "... only after pattern variables that repeat equally often");
      }
      for (int i = 0; i < counts.iterator().next(); i++) {
        Map<Object, Match> inner = new HashMap<>(matches);
        for (Map.Entry<Object, List<Match>> each : repeated.entrySet()) {
          inner.put(each.getKey(), each.getValue().get(i));
        }
        repeat(template, ellipses - 1, inner, out);
      }
    }
  }
}
