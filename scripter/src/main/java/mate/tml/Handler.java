package mate.tml;

import java.util.ArrayList;
import java.util.List;

/** What is known of one handler while it is compiled, and afterwards. */
final class Handler {
  final Unit unit;
  final Emitter code;
  final Symbols.Token token;
  final int entry;

  Symbols symbols;
  int frameWords;
  int storedWords;

  /** The most instructions that it runs, its direct calls included. */
  long cost;

  int stackWords;

  /** Whether it may wait in a continuation for a handler or for time to pass. */
  boolean suspends;

  /** The counters of the loops around the code in hand. */
  final List<Symbols.Variable> counters = new ArrayList<>();

  Handler(Unit unit, Symbols.Token token) {
    this.unit = unit;
    this.code = unit.code;
    this.token = token;
    entry = code.address();
    symbols = new Symbols(unit.globals);
  }

  Symbols.Variable local(Type type, int length) {
    frameWords += type.words * Math.max(1, length);
    return new Symbols.Variable(
        Tree.Storage.LOCAL, type, frameWords - type.words * Math.max(1, length), length, false);
  }

  /** Moves a scalar, or an element whose index is known, to or from the stack. */
  void access(boolean isSet, Symbols.Variable variable, int element) {
    int address = variable.address() + element * variable.type().words;
    int growth = (isSet ? -1 : 1) * variable.type().words;
    if (variable.space() == Tree.Storage.LOCAL && variable.type() == Type.INT && address < 16) {
      code.add(isSet ? "setlocal" : "local", address, growth);
    } else if (address < 256) {
      code.add(isSet ? "set" : "get", accessOf(variable) << 8 | address, growth);
    } else {
      code.push(address, Type.INT);
      accessAt(isSet, variable);
    }
  }

  /** The same, with the address on the stack. */
  void accessAt(boolean isSet, Symbols.Variable variable) {
    code.add(
        isSet ? "setat" : "getat",
        accessOf(variable),
        (isSet ? -1 : 1) * variable.type().words - 1);
  }

  private int accessOf(Symbols.Variable variable) {
    return unit.constant(variable.space().name()) << 1 | variable.type().wide();
  }
}
