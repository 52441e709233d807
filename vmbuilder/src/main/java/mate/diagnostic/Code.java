package mate.diagnostic;

import java.util.Locale;

/** The kinds of mistake. A number, once given, keeps its meaning. */
public enum Code {
  UNREADABLE(1, "A file cannot be read, or is not text."),
  LIMIT(2, "Input is larger or more deeply nested than the stated limit."),
  SYNTAX(3, "The text breaks the grammar."),
  MISSING_FILE(4, "A description names a file that is not on the search path."),
  MISSING_PART(5, "A required element or attribute is absent."),
  BAD_VALUE(6, "An attribute or option has a value that it cannot have."),
  NAME_CLASH(7, "Two things have one name."),
  TOO_MANY_OPCODES(8, "The VM needs more than 256 opcodes."),
  PACKET_SIZE(9, "The VM's sizes do not fit a radio packet."),
  IGNORED(10, "Something has no effect."),
  LOAD_CYCLE(11, "Files load each other."),
  UNKNOWN_FUNCTION(12, "The VM has no such function."),
  UNDECLARED(13, "A name is not declared."),
  ARGUMENTS(14, "A call has the wrong number of arguments."),
  TYPE(15, "An operation is certain to get a value of the wrong type."),
  RANGE(16, "A number is outside the range that its place allows."),
  TOO_MANY_VARIABLES(17, "The VM has no slot left for a variable."),
  STACK_DEPTH(18, "An expression needs a deeper operand stack than the VM has."),
  CODE_SIZE(19, "The code does not fit a capsule."),
  UNKNOWN_HANDLER(20, "The VM has no such handler."),
  MISSING_INSTRUCTION(21, "The VM lacks an instruction that the script needs."),
  CHANGED_MEANING(22, "The original Maté computed something else here."),
  WOULD_OVERWRITE(23, "A file that someone wrote or edited is in the way."),
  FIRMWARE(24, "The firmware does not compile, or does not fit its chip."),
  NEWER_FORMAT(25, "A file was written by a newer release."),
  RUN_TIME(26, "A mote reported an error.");

  private final int number;
  private final String meaning;

  Code(int number, String meaning) {
    this.number = number;
    this.meaning = meaning;
  }

  public String id() {
    return String.format(Locale.ROOT, "M%03d", number);
  }

  public String meaning() {
    return meaning;
  }
}
