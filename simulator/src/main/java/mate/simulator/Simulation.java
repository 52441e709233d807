package mate.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import mate.builder.Constants;
import mate.firmware.Firmware;
import mate.link.ByteStream;
import mate.link.Dialect;
import mate.link.FramedLink;
import mate.link.Framing;
import mate.link.Link;
import mate.link.LinkException;
import mate.wire.Bytes;
import mate.wire.Packet;
import org.jspecify.annotations.Nullable;

/**
 * Simulated motes, run by a child process. Time passes only when it is asked to, so the same calls
 * with the same seed give the same observations.
 */
public final class Simulation implements AutoCloseable {
  private static final int BOOT_SPREAD_US = 20_000;

  private final Process kernel;
  private final Writer commands;
  private final BufferedReader events;
  private final Consumer<Observation> observer;
  private final Map<Integer, Framing> framings = new HashMap<>();
  private @Nullable ByteArrayOutputStream fromBase;
  private int connectedMote;
  private long nowUs;

  private Simulation(Process kernel, Consumer<Observation> observer) {
    this.kernel = kernel;
    this.commands = kernel.outputWriter(UTF_8);
    this.events = kernel.inputReader(UTF_8);
    this.observer = observer;
  }

  /** The command is that of {@link Firmware#simulator}. */
  public static Simulation start(
      List<String> command, Network network, Consumer<Observation> observer) throws IOException {
    Process kernel =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Simulation simulation = new Simulation(kernel, observer);
    try {
      simulation.setUp(network);
    } catch (IOException e) {
      simulation.close();
      throw e;
    }
    return simulation;
  }

  private void setUp(Network network) throws IOException {
    Topology topology = network.topology();
    command("seed " + Long.toUnsignedString(network.seed()));
    command("trace " + (network.traceRadio() ? 1 : 0) + " " + (network.traceDebug() ? 1 : 0));
    command("radio " + network.radio().parameters());
    command("motes " + topology.motes());
    command("loss " + network.loss());
    if (topology.mesh()) {
      command("mesh");
    }
    for (Topology.Edge edge : topology.edges()) {
      link(edge.from(), edge.to(), edge.loss());
    }
    for (SensorTrace trace :
        network.sensors().stream().sorted(Comparator.comparingInt(SensorTrace::mote)).toList()) {
      setSensor(trace);
    }
    Random random = new Random(network.seed());
    for (int mote = 0; mote < topology.motes(); mote++) {
      if (!network.switchedOff().contains(mote)) {
        command("boot " + mote + " " + (mote == 0 ? 0 : 1 + random.nextInt(BOOT_SPREAD_US)));
      }
    }
  }

  private void link(int from, int to, double loss) throws IOException {
    command("link " + from + " " + to + " " + loss);
  }

  /** A negative loss stands for the network's own. */
  public void connectMotes(int one, int other, double loss) throws IOException {
    if (one != other) {
      link(one, other, loss);
      link(other, one, loss);
    }
  }

  public void cut(int one, int other) throws IOException {
    command("cut " + one + " " + other);
    command("cut " + other + " " + one);
  }

  public void kill(int mote) throws IOException {
    command("kill " + mote);
    runUntil(nowUs);
  }

  /** Starts the mote afresh, whether or not it is on. Its storage is kept. */
  public void boot(int mote) throws IOException {
    command("boot " + mote + " 0");
    runUntil(nowUs);
  }

  /** Makes a native mote hear a packet that no mote sent. */
  public void hear(int mote, int source, Packet packet) throws IOException {
    command(
        "air "
            + mote
            + " "
            + source
            + " "
            + packet.am()
            + " "
            + (packet.payload().length() == 0 ? "-" : packet.payload()));
  }

  public Totals totals() throws IOException {
    command("totals");
    long[] figures = figures("totals ");
    Map<Integer, Long> packets = new TreeMap<>();
    for (int i = 4; i < figures.length; i += 2) {
      packets.put((int) figures[i], figures[i + 1]);
    }
    return new Totals(figures[0], figures[1], figures[2], figures[3], packets);
  }

  private long[] figures(String prefix) throws IOException {
    return Pattern.compile(" ")
        .splitAsStream(awaitReply(prefix))
        .mapToLong(Long::parseLong)
        .toArray();
  }

  public void setSensor(SensorTrace trace) throws IOException {
    String values = trace.values().stream().map(String::valueOf).collect(joining(" "));
    command(
        "sensor " + Integer.toUnsignedString(trace.mote()) + " " + trace.input() + " " + values);
  }

  public long nowUs() {
    return nowUs;
  }

  public void runUntil(long microseconds) throws IOException {
    run(microseconds, false);
  }

  /** What an emulated chip has used so far. */
  public record Usage(long longestTaskCycles, long stackBytes) {}

  public Usage usage(int mote) throws IOException {
    command("usage " + mote);
    long[] figures = figures("usage ");
    return new Usage(figures[0], figures[1]);
  }

  /** Connects a new pseudo-terminal to mote 0's serial port, and gives its path. */
  public Path openTerminal() throws IOException {
    command("terminal");
    return Path.of(awaitReply("terminal "));
  }

  /**
   * A link to a mote, one at a time. Waiting on it makes simulated time pass, as fast as the pacer
   * lets it.
   */
  public Link connect(int mote, Pacer pacer) throws IOException {
    connectedMote = mote;
    command("watch " + mote);
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    fromBase = received;
    ByteStream stream =
        new ByteStream() {
          @Override
          public Bytes read(long timeoutMs) throws IOException {
            if (received.size() == 0) {
              run(pacer.admit(nowUs, nowUs + 1000 * timeoutMs), true);
            }
            Bytes bytes = Bytes.of(received.toByteArray());
            received.reset();
            return bytes;
          }

          @Override
          public void write(Bytes bytes) throws IOException {
            command("serial " + mote + " " + bytes);
          }

          @Override
          public long nowMs() {
            return nowUs / 1000;
          }

          @Override
          public void close() {
            fromBase = null;
          }
        };
    return new FramedLink(stream, "simulated mote " + mote, Dialect.AVRMOTE);
  }

  private void run(long deadline, boolean pauseOnSerial) throws IOException {
    command("run " + deadline + (pauseOnSerial ? " 1" : " 0"));
    nowUs = Long.parseLong(awaitReply("at "));
  }

  private void command(String line) throws IOException {
    try {
      commands.write(line + "\n");
    } catch (IOException e) {
      throw crashed();
    }
  }

  private String awaitReply(String prefix) throws IOException {
    try {
      commands.flush();
    } catch (IOException e) {
      throw crashed();
    }
    for (String line = events.readLine(); line != null; line = events.readLine()) {
      if (line.startsWith(prefix)) {
        return line.substring(prefix.length());
      }
      observe(line);
    }
    throw crashed();
  }

  private LinkException crashed() {
    return new LinkException(
        "the simulated firmware stopped, with exit code " + kernel.onExit().join().exitValue(),
        "if the VM has components of your own, check their pointers and array indices");
  }

  private void observe(String line) {
    String[] words = line.split(" ", 5);
    if (words.length < 5 || words[1].isEmpty() || !words[1].chars().allMatch(Character::isDigit)) {
      // A user's component has printed something of its own.
      observer.accept(new Observation(nowUs, 0, 0, new Observation.Debug(line)));
      return;
    }
    int mote = Integer.parseInt(words[2]);
    for (Observation.Fact fact : facts(words[0], mote, words[4])) {
      observer.accept(
          new Observation(Long.parseLong(words[1]), mote, Long.parseLong(words[3]), fact));
    }
  }

  private List<? extends Observation.Fact> facts(String kind, int mote, String details) {
    String[] numbers = details.split(" ", 2);
    return switch (kind) {
      case "led" -> List.of(new Observation.Leds(Integer.parseInt(details)));
      case "installed" ->
          List.of(
              new Observation.Installed(
                  Integer.parseInt(numbers[0]) & ~Constants.RESTORED,
                  Long.parseLong(numbers[1]),
                  Integer.parseInt(numbers[0]) >= Constants.RESTORED));
      case "power" -> List.of(new Observation.Power(details.equals("1")));
      case "radio" ->
          List.of(
              new Observation.Transmission(
                  Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1])));
      case "serial" -> packets(mote, Bytes.fromHex(details));
      default -> List.of(new Observation.Debug(details.strip()));
    };
  }

  private List<Observation.Serial> packets(int mote, Bytes bytes) {
    if (mote == connectedMote && fromBase != null) {
      fromBase.writeBytes(bytes.toArray());
    }
    return framings.computeIfAbsent(mote, unused -> new Framing()).accept(bytes).stream()
        .filter(body -> body.at(0) == Dialect.AVRMOTE.plainData())
        .flatMap(body -> Dialect.AVRMOTE.decode(body.from(1)).stream())
        .map(Observation.Serial::new)
        .toList();
  }

  @Override
  public void close() {
    kernel.destroy();
  }
}
