package mate.tinyscript;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Span;
import mate.vm.Vm;

/** What a script declares ahead of its statements. */
record Declarations(Map<Variable.Kind, List<Token>> variables, Map<String, Integer> constants) {

  static Declarations parse(Tokens tokens, Vm vm) {
    Declarations found =
        new Declarations(new EnumMap<>(Variable.Kind.class), new LinkedHashMap<>());
    Map<String, Span> taken = new HashMap<>();
    while (startsDeclaration(tokens.peek())) {
      try {
        found.declaration(tokens, vm, taken);
      } catch (Tokens.Abandon e) {
        tokens.recover();
      }
    }
    return found;
  }

  static boolean startsDeclaration(Token token) {
    return token.kind() == Token.Kind.FIXED && Lexer.DECLARATIONS.contains(token.text());
  }

  List<Token> of(Variable.Kind kind) {
    return variables.computeIfAbsent(kind, unused -> new ArrayList<>());
  }

  private void declaration(Tokens tokens, Vm vm, Map<String, Span> taken) {
    String keyword = tokens.next().text();
    do {
      Token name = tokens.name("write `" + keyword + " NAME;`; a keyword cannot be a name");
      Span first = taken.putIfAbsent(name.text(), name.span());
      if (first != null) {
        tokens.report(
            Diagnostic.error(Code.NAME_CLASH, name.span(), name.describe() + " is declared twice")
                .note("it was first declared at " + first.place() + "; letter case does not count")
                .help("remove one, or rename it"));
      }
      if (keyword.equals("constant")) {
        constants.put(name.text(), 1);
        tokens.expect("=", "write `constant NAME = NUMBER;`");
        constants.put(
            name.text(),
            new ExpressionParser(tokens, new Scope(vm, null, tokens, constants))
                .constant("a constant's value")
                .value());
      } else if (first == null) {
        of(Variable.Kind.valueOf(keyword.toUpperCase(Locale.ROOT))).add(name);
      }
    } while (tokens.take(","));
    if (tokens.peek().is("=")) {
      throw tokens.unexpected(
          "`;`", "declare the variable first, and give it a value in a statement");
    }
    tokens.semicolon();
  }
}
