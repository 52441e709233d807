package mate.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mate.builder.Specification;
import mate.diagnostic.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The mate command. */
@Command(
    name = "mate",
    description = "Builds virtual machines for sensor motes, and programs networks of them.",
    footer = {"%nExample:", "  mate new garden && cd garden && mate studio"},
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    sortOptions = false)
public final class Main {
  private static final Map<String, Function<Console, Object>> COMMANDS = commands();

  private Main() {}

  private static Map<String, Function<Console, Object>> commands() {
    Map<String, Function<Console, Object>> commands = new LinkedHashMap<>();
    commands.put("new", NewCommand::new);
    commands.put("run", RunCommand::new);
    commands.put("studio", StudioCommand::new);
    commands.put("build", BuildCommand::new);
    commands.put("compile", CompileCommand::new);
    commands.put("sim", SimCommand::new);
    commands.put("inject", InjectCommand::new);
    commands.put("watch", WatchCommand::new);
    commands.put("listen", ListenCommand::new);
    commands.put("repl", ReplCommand::new);
    commands.put("status", StatusCommand::new);
    commands.put("keygen", KeygenCommand::new);
    commands.put("forward", ForwardCommand::new);
    commands.put("flash", FlashCommand::new);
    commands.put("doctor", DoctorCommand::new);
    commands.put("completion", CompletionCommand::new);
    return commands;
  }

  public static void main(String[] arguments) {
    if (arguments.length > 0 && !arguments[0].startsWith("-")) {
      Specification.warmUp(arguments[0].equals("build"));
    }
    // Picocli would otherwise look for Groovy, and load converters for types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.net.*");
    System.exit(run(Console.standard(), arguments));
  }

  static CommandLine commandLine(Console console, Predicate<String> wanted) {
    CommandLine line = new CommandLine(new Main());
    COMMANDS.forEach(
        (name, command) -> {
          if (wanted.test(name)) {
            line.addSubcommand(name, command.apply(console));
          }
        });
    return line;
  }

  /** The old tools opened their window with -gui. A .vmsf file among the words is the VM. */
  static String[] asStudio(List<String> words) {
    Stream<String> rest =
        words.stream()
            .filter(word -> !word.equals("-gui"))
            .map(
                word ->
                    word.toLowerCase(Locale.ROOT).endsWith(".vmsf") && !words.contains("--vm")
                        ? "--vm=" + word
                        : word);
    return Stream.concat(Stream.of("studio"), rest).toArray(String[]::new);
  }

  /** Runs one command and gives its exit code. */
  public static int run(Console console, String... arguments) {
    List<String> words = List.of(arguments);
    if (words.contains("-gui") && words.get(0).equals("build")) {
      return run(console, asStudio(words.subList(1, words.size())));
    }
    // Reading a command's annotations takes a noticeable time, so only the one in use is read.
    boolean known = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
    CommandLine line = commandLine(console, name -> !known || name.equals(arguments[0]));
    line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, unused) -> misuse(problem, console))
        .setExecutionExceptionHandler((problem, unused, parsed) -> console.fail(problem));
    if (arguments.length == 0) {
      line.usage(console.err());
      return Failure.Kind.USAGE.exitCode();
    }
    int exitCode = line.execute(arguments);
    console.out().flush();
    return exitCode;
  }

  private static int misuse(CommandLine.ParameterException problem, Console console) {
    String help = "see `" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help`";
    if (problem instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      help = "the closest name is `" + unmatched.getSuggestions().get(0) + "`; " + help;
    }
    return console.fail(Failure.usage(String.valueOf(problem.getMessage()), help));
  }

  /** The release, from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "mate "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
