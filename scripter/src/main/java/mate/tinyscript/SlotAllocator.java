package mate.tinyscript;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.script.Programs;
import mate.script.Script;
import mate.script.Slots;
import mate.vm.Vm;

/**
 * Gives shared variables and buffers their slots. A name keeps its slot while any handler that
 * stays on the motes mentions it, declared or not; a new name takes the lowest free one.
 */
final class SlotAllocator {
  private SlotAllocator() {}

  static Slots allocate(
      Vm vm, Map<Script, Declarations> scripts, Programs onRecord, Diagnostics diagnostics) {
    Set<String> replaced =
        scripts.keySet().stream().map(script -> script.handler().key()).collect(Collectors.toSet());
    Set<String> mentioned = new HashSet<>();
    onRecord
        .handlers()
        .forEach(
            (handler, entry) -> {
              if (!replaced.contains(handler)) {
                mentioned.addAll(sharedNamesIn(entry.source()));
              }
            });
    return new Slots(
        allocate(
            Variable.Kind.SHARED,
            vm,
            scripts.values(),
            onRecord.slots().variables(),
            mentioned,
            diagnostics),
        allocate(
            Variable.Kind.BUFFER,
            vm,
            scripts.values(),
            onRecord.slots().buffers(),
            mentioned,
            diagnostics));
  }

  /** Reads words and not grammar, since a stored script need not suit this compiler. */
  private static Set<String> sharedNamesIn(SourceFile source) {
    Set<String> names = new HashSet<>();
    Set<String> local = new HashSet<>();
    String previous = "";
    Matcher word =
        Pattern.compile("![^\\n]*|(\\w+)").matcher(source.text().toLowerCase(Locale.ROOT));
    while (word.find()) {
      if (word.group(1) != null) {
        (previous.equals("private") || previous.equals("constant") ? local : names)
            .add(word.group(1));
        previous = word.group(1);
      }
    }
    names.removeAll(local);
    return names;
  }

  private static Map<String, Integer> allocate(
      Variable.Kind kind,
      Vm vm,
      Collection<Declarations> scripts,
      Map<String, Integer> before,
      Set<String> mentioned,
      Diagnostics diagnostics) {
    int count = vm.slots(kind.keyword());
    List<Token> declared = scripts.stream().flatMap(each -> each.of(kind).stream()).toList();
    Set<String> names = declared.stream().map(Token::text).collect(Collectors.toSet());
    Map<String, Integer> slots = new TreeMap<>(before);
    slots
        .entrySet()
        .removeIf(
            slot ->
                slot.getValue() >= count
                    || !(mentioned.contains(slot.getKey()) || names.contains(slot.getKey())));
    for (Token name : declared) {
      if (!slots.containsKey(name.text())) {
        OptionalInt free =
            IntStream.range(0, count).filter(slot -> !slots.containsValue(slot)).findFirst();
        if (free.isEmpty()) {
          diagnostics.add(
              Diagnostic.error(
                      Code.TOO_MANY_VARIABLES,
                      name.span(),
                      "the VM has "
                          + count
                          + " "
                          + kind.keyword()
                          + " slots, and none is left for "
                          + name.describe())
                  .note(
                      "all handlers together have taken them for "
                          + String.join(", ", slots.keySet()))
                  .help("use one of those, or make some variable private"));
          break;
        }
        slots.put(name.text(), free.getAsInt());
      }
    }
    return slots;
  }
}
