package mate.simulator;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.vm.Vm;

/**
 * Things that happen to a simulated network at given times. A line is a time, an action, and its
 * arguments.
 */
public record Scenario(List<Step> steps) {
  public static final Scenario NONE = new Scenario(List.of());

  private static final Pattern WORD =
      Pattern.compile("#[^\\n]*|\\n|[\"\u201c]([^\"\u201d\\n]*)[\"\u201d]|[^\\s#]+");

  /** What happens. */
  public sealed interface Action {}

  /** The mote loses power. */
  public record Kill(int mote) implements Action {}

  /** The mote starts afresh. One that is added has been off until now, and may bring links. */
  public record Boot(int mote, boolean added, List<Integer> neighbours) implements Action {}

  /** A link, both ways, is cut or made. A negative loss stands for the network's own. */
  public record Connect(int one, int other, boolean cut, double loss) implements Action {}

  /** A sensor reads something else from now on. */
  public record Sense(SensorTrace trace) implements Action {}

  /** A PC at the mote injects scripts, named as on the command line. */
  public record Inject(int mote, List<String> scripts) implements Action {}

  /** An action, its time, and the text that asks for it. */
  public record Step(long microseconds, Action action, Span span) {}

  /** Files that the scenario names count from its own folder. */
  public static Scenario read(Path file, Vm vm) {
    SourceFile source = SourceFile.read(file);
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    Diagnostics diagnostics = new Diagnostics();
    List<Step> steps = new ArrayList<>();
    List<Span> words = new ArrayList<>();
    Matcher word = WORD.matcher(source.text() + "\n");
    while (word.find()) {
      if (word.group().equals("\n") && !words.isEmpty()) {
        diagnostics.attempt(() -> steps.add(step(words, vm, folder)));
        words.clear();
      } else if (!word.group().equals("\n") && !word.group().startsWith("#")) {
        int group = word.group(1) == null ? 0 : 1;
        words.add(source.span(word.start(group), word.end(group)));
      }
    }
    diagnostics.check();
    steps.sort(Comparator.comparingLong(Step::microseconds));
    return new Scenario(List.copyOf(steps));
  }

  private static Step step(List<Span> words, Vm vm, Path folder) {
    Span time = words.get(0);
    if (!time.text().matches("\\d{1,9}(\\.\\d{1,9})?") || words.size() < 3) {
      throw Diagnostic.error(
              Code.SYNTAX, time.to(words.get(words.size() - 1)), "this is not a step of a scenario")
          .help("write the second, an action and its arguments, as in `2.5 kill 3`")
          .failure();
    }
    Span whole = words.get(1).to(words.get(words.size() - 1));
    try {
      Action action = action(words.get(1), words.subList(2, words.size()), vm, folder);
      return new Step(new BigDecimal(time.text()).movePointRight(6).longValue(), action, whole);
    } catch (Failure failure) {
      throw failure.diagnostics().stream().anyMatch(each -> each.span() != null)
          ? failure
          : failure.locatedAt(whole);
    }
  }

  private static Action action(Span verb, List<Span> rest, Vm vm, Path folder) {
    String name = verb.text().toLowerCase(Locale.ROOT);
    if (name.matches("inject(@.*)?")) {
      int mote =
          name.contains("@")
              ? mote(verb.file().span(verb.start() + "inject@".length(), verb.end()))
              : 0;
      return new Inject(
          mote, rest.stream().map(script -> fromFolder(script.text(), folder)).toList());
    }
    int count = rest.size();
    return switch (name + (name.equals("add") ? "" : "/" + count)) {
      case "kill/1" -> new Kill(mote(rest.get(0)));
      case "reboot/1" -> new Boot(mote(rest.get(0)), false, List.of());
      case "add" ->
          new Boot(
              mote(rest.get(0)),
              true,
              rest.subList(1, count).stream().map(Scenario::mote).toList());
      case "cut/2", "link/2", "link/3" ->
          new Connect(
              mote(rest.get(0)),
              mote(rest.get(1)),
              name.equals("cut"),
              count == 3 ? Table.fraction(rest.get(2)) : -1);
      case "sensor/1" -> new Sense(SensorTrace.parse(rest.get(0).text(), vm, folder));
      default ->
          throw Diagnostic.error(
                  Code.SYNTAX, verb, "`" + name + "` with " + count + " arguments is not an action")
              .help(
                  "the actions are: kill MOTE; reboot MOTE; add MOTE [NEIGHBOUR...]; cut A B; link"
                      + " A B [LOSS]; sensor NAME=VALUE; inject[@MOTE] SCRIPT...")
              .failure();
    };
  }

  private static String fromFolder(String script, Path folder) {
    int start = script.indexOf('=') + 1;
    return script.substring(0, start) + folder.resolve(script.substring(start).replace('\\', '/'));
  }

  private static int mote(Span word) {
    return Table.whole(word, 0, Topology.MOST_MOTES - 1);
  }

  /** The network with the motes that are added later, which are off at first. */
  public Network extend(Network network) {
    Set<Integer> absent = new TreeSet<>();
    steps.stream()
        .map(Step::action)
        .forEach(
            action -> {
              if (action instanceof Boot boot && boot.added()) {
                absent.add(boot.mote());
              }
            });
    Topology topology = network.topology();
    int motes =
        Math.max(topology.motes(), absent.stream().mapToInt(mote -> mote + 1).max().orElse(0));
    Set<Integer> off = new TreeSet<>(absent);
    IntStream.range(topology.motes(), motes).forEach(off::add);
    for (Step step : steps) {
      OptionalInt unknown =
          motesOf(step.action())
              .filter(mote -> mote >= topology.motes() && !absent.contains(mote))
              .findFirst();
      if (unknown.isPresent()) {
        throw Diagnostic.error(Code.RANGE, step.span(), "there is no mote " + unknown.getAsInt())
            .help("the motes are 0 to " + (topology.motes() - 1) + "; `add` brings in another")
            .failure();
      }
    }
    return network.with(new Topology(motes, topology.mesh(), topology.edges()), off);
  }

  private static IntStream motesOf(Action action) {
    if (action instanceof Boot boot) {
      return IntStream.concat(
          IntStream.of(boot.mote()), boot.neighbours().stream().mapToInt(mote -> mote));
    }
    if (action instanceof Connect connect) {
      return IntStream.of(connect.one(), connect.other());
    }
    return IntStream.of(
        action instanceof Kill kill
            ? kill.mote()
            : action instanceof Inject inject ? inject.mote() : ((Sense) action).trace().mote());
  }

  /** Carries out any action but an injection, which needs the compiler. */
  public static void apply(Action action, Simulation simulation) throws IOException {
    if (action instanceof Kill kill) {
      simulation.kill(kill.mote());
    } else if (action instanceof Boot boot) {
      for (int neighbour : boot.neighbours()) {
        simulation.connectMotes(boot.mote(), neighbour, -1);
      }
      simulation.boot(boot.mote());
    } else if (action instanceof Connect connect && connect.cut()) {
      simulation.cut(connect.one(), connect.other());
    } else if (action instanceof Connect connect) {
      simulation.connectMotes(connect.one(), connect.other(), connect.loss());
    } else if (action instanceof Sense sense) {
      simulation.setSensor(sense.trace());
    }
  }
}
