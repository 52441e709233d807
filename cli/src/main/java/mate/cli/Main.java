package mate.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import mate.diagnostic.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The mate command. */
@Command(
    name = "mate",
    description = "Builds virtual machines for sensor motes, and programs networks of them.",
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
    commands.put("run", RunCommand::new);
    commands.put("build", BuildCommand::new);
    commands.put("compile", CompileCommand::new);
    commands.put("sim", SimCommand::new);
    commands.put("inject", InjectCommand::new);
    commands.put("listen", ListenCommand::new);
    commands.put("repl", ReplCommand::new);
    commands.put("status", StatusCommand::new);
    commands.put("keygen", KeygenCommand::new);
    commands.put("forward", ForwardCommand::new);
    commands.put("flash", FlashCommand::new);
    return commands;
  }

  public static void main(String[] arguments) {
    System.exit(run(Console.standard(), arguments));
  }

  /** Runs one command and gives its exit code. */
  public static int run(Console console, String... arguments) {
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations takes a noticeable time, so only the one in use is read.
    boolean known = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
    COMMANDS.forEach(
        (name, command) -> {
          if (!known || name.equals(arguments[0])) {
            line.addSubcommand(name, command.apply(console));
          }
        });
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
