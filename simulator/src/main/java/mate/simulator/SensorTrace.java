package mate.simulator;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.vm.BoardInput;
import mate.vm.Vm;
import mate.vm.VmFunction;
import mate.wire.DataType;

/** What a sensor reads, sample by sample and then over again, on one mote or on all. */
public record SensorTrace(int input, int mote, List<Integer> values) {
  public static final int ALL_MOTES = -1;

  private static final int LEAST = Short.MIN_VALUE;
  private static final int MOST = 0xFFFF;

  /** Takes NAME=VALUE or NAME=FILE, with an optional {@code @MOTE} after the name. */
  public static SensorTrace parse(String setting, Vm vm, Path folder) {
    Matcher parts = Pattern.compile("(\\w+)(?:@(\\d{1,5}))?=(.+)").matcher(setting);
    if (!parts.matches()) {
      throw Failure.usage(
          "`" + setting + "` does not set a sensor",
          "write NAME=VALUE or NAME=FILE, such as light=300; NAME@3=... sets mote 3 only");
    }
    int sensor =
        sensorNamed(parts.group(1), vm)
            .orElseThrow(
                () -> Failure.usage("this VM has no sensor `" + parts.group(1) + "`", known(vm)));
    int mote = parts.group(2) == null ? ALL_MOTES : Integer.parseInt(parts.group(2));
    String value = parts.group(3);
    if (!value.matches("-?\\d+")) {
      return new SensorTrace(sensor, mote, read(SourceFile.read(folder.resolve(value))));
    }
    if (value.length() > 6 || Integer.parseInt(value) < LEAST || Integer.parseInt(value) > MOST) {
      throw Failure.usage(
          "a sensor cannot read " + value, "give a number from " + LEAST + " to " + MOST);
    }
    return new SensorTrace(sensor, mote, List.of(Integer.parseInt(value)));
  }

  /** A sensor's input is the type of its readings. */
  public static Optional<Integer> sensorNamed(String name, Vm vm) {
    return vm.function(name)
        .flatMap(VmFunction::resultType)
        .filter(DataType::isReading)
        .map(DataType::tag)
        .or(() -> BoardInput.named(name));
  }

  static String known(Vm vm) {
    String names =
        vm.callable().stream()
            .map(VmFunction::name)
            .filter(name -> sensorNamed(name, vm).isPresent())
            .collect(joining(", "));
    return names.isEmpty()
        ? "it has none; LOAD a sensor board such as micasb.vmsf"
        : "its sensors are " + names;
  }

  static List<Integer> read(SourceFile file) {
    List<List<Span>> rows = Table.rows(file);
    if (rows.isEmpty()) {
      throw Diagnostic.error(Code.MISSING_PART, file.line(1), "this trace holds no values")
          .help("write one number to a line")
          .failure();
    }
    // Two numbers in each row could as well be a time and a value, or a decimal comma.
    for (List<Span> row : rows) {
      if (row.size() > 1 && rows.size() > 1) {
        throw Diagnostic.error(Code.SYNTAX, row.get(1), "a trace has one column")
            .help("write one whole number to a line, or all on one line")
            .failure();
      }
    }
    return rows.stream().flatMap(List::stream).map(word -> Table.whole(word, LEAST, MOST)).toList();
  }
}
