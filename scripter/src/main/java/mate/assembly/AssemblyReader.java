package mate.assembly;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Limits;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.vm.Instruction;
import mate.vm.Vm;

/**
 * Reads assembly text. A line is: an optional {@code label:}, a mnemonic, operands, {@code #}
 * comment.
 */
public final class AssemblyReader {
  private static final Pattern WORD = Pattern.compile("#[^\\n]*|\\n|[^\\s,#:]+:?|:");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}|0[xX]\\p{XDigit}{1,7}");

  private final Diagnostics diagnostics;
  private final Assembly assembly;
  private final Map<String, Instruction> mnemonics = new TreeMap<>();
  private final Map<String, Assembly.Label> labels = new HashMap<>();
  private final Map<String, Span> uses = new LinkedHashMap<>();

  private AssemblyReader(Vm vm, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.assembly = new Assembly(vm);
    vm.instructions().forEach(instruction -> mnemonics.put(instruction.name(), instruction));
  }

  public static Assembly read(Vm vm, SourceFile source, Diagnostics diagnostics) {
    AssemblyReader reader = new AssemblyReader(vm, diagnostics);
    List<Span> words = new ArrayList<>();
    Matcher word = WORD.matcher(source.text() + "\n");
    for (int count = 0; word.find(); ) {
      if (word.group().equals("\n")) {
        diagnostics.attempt(() -> reader.line(words));
        words.clear();
      } else if (!word.group().startsWith("#")) {
        words.add(source.span(word.start(), word.end()));
        Limits.checkTokens(++count, words.get(words.size() - 1));
      }
    }
    reader.checkLabels();
    return reader.assembly;
  }

  private static String key(Span word) {
    return word.text().replace(":", "").toLowerCase(Locale.ROOT);
  }

  private Assembly.Label label(Span word) {
    return labels.computeIfAbsent(key(word), unused -> new Assembly.Label());
  }

  private void line(List<Span> words) {
    int first = 0;
    for (; first < words.size() && words.get(first).text().endsWith(":"); first++) {
      if (label(words.get(first)).isPlaced()) {
        throw Diagnostic.error(Code.NAME_CLASH, words.get(first), "this label is defined twice")
            .help("rename one")
            .failure();
      }
      assembly.place(label(words.get(first)));
    }
    if (first < words.size()) {
      instruction(words.get(first), words.subList(first + 1, words.size()));
    }
  }

  private void instruction(Span mnemonic, List<Span> operands) {
    Instruction instruction = mnemonics.get(key(mnemonic));
    if (instruction == null) {
      throw Diagnostic.error(
              Code.MISSING_INSTRUCTION,
              mnemonic,
              "`" + mnemonic.text() + "` is not an instruction of this VM")
          .suggest(key(mnemonic), mnemonics.keySet(), "vm.vmdf lists the instructions")
          .failure();
    }
    List<Instruction.Operand> wanted = instruction.operands();
    if (operands.size() != wanted.size()) {
      throw Diagnostic.error(
              Code.ARGUMENTS,
              mnemonic,
              "`"
                  + instruction.name()
                  + "` takes "
                  + wanted.size()
                  + " operands, not "
                  + operands.size())
          .help(
              "write: "
                  + instruction.name()
                  + wanted.stream().map(each -> " " + each.kind()).collect(joining()))
          .failure();
    }
    List<Integer> numbers = new ArrayList<>();
    Assembly.Label target = null;
    for (int i = 0; i < operands.size(); i++) {
      Span operand = operands.get(i);
      if (NUMBER.matcher(operand.text()).matches()) {
        numbers.add(
            key(operand).startsWith("0x")
                ? Integer.decode(operand.text())
                : Integer.valueOf(operand.text()));
      } else if (wanted.get(i).isTarget() && i == operands.size() - 1) {
        target = label(operand);
        uses.putIfAbsent(key(operand), operand);
      } else {
        throw Diagnostic.error(Code.SYNTAX, operand, "this operand must be a number")
            .help("write it in decimal, or in hex after 0x")
            .failure();
      }
    }
    assembly.add(
        instruction,
        operands.isEmpty() ? mnemonic : mnemonic.to(operands.get(operands.size() - 1)),
        target,
        numbers);
  }

  private void checkLabels() {
    List<String> placed =
        labels.entrySet().stream()
            .filter(e -> e.getValue().isPlaced())
            .map(Map.Entry::getKey)
            .toList();
    for (Span use : uses.values()) {
      if (!label(use).isPlaced()) {
        diagnostics.add(
            Diagnostic.error(Code.UNDECLARED, use, "there is no label `" + use.text() + "`")
                .suggest(key(use), placed, "define it as `" + use.text() + ":`"));
      }
    }
  }
}
