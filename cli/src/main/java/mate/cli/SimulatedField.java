package mate.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.inject.Injector;
import mate.link.Link;
import mate.script.Compilers;
import mate.script.Program;
import mate.script.Programs;
import mate.script.Script;
import mate.simulator.Network;
import mate.simulator.Pacer;
import mate.simulator.SensorTrace;
import mate.simulator.Simulation;
import mate.vm.Vm;

/** Simulated motes, whose time can be stopped or hurried. */
final class SimulatedField extends Field {
  private static final double FASTEST = 1000;
  private static final long NANOS_PER_MS = 1_000_000;

  private final Network network;
  private final Simulation simulation;
  private double speed = 1;

  private SimulatedField(Vm vm, List<String> command, Network network) throws IOException {
    super(vm, Programs.NONE);
    this.network = network;
    IntStream.range(0, network.topology().motes()).forEach(id -> setPower(id, true));
    simulation = Simulation.start(command, network, events::observe);
  }

  static Field start(Vm vm, List<String> command, Network network) throws IOException {
    return new SimulatedField(vm, command, network);
  }

  private void setPower(int id, boolean on) {
    journal.change(id, mote -> new Journal.Mote(id, on, 0, 0, false));
  }

  @Override
  boolean isSimulated() {
    return true;
  }

  @Override
  List<List<Integer>> links() {
    return network.topology().edges().stream()
        .map(edge -> List.of(Math.min(edge.from(), edge.to()), Math.max(edge.from(), edge.to())))
        .distinct()
        .toList();
  }

  @Override
  void advance() throws IOException {
    long due = System.nanoTime() + POLL_MS * NANOS_PER_MS;
    simulation.runUntil(simulation.nowUs() + (long) (speed * POLL_MS * 1000));
    journal.setTime(simulation.nowUs() / 1000);
    LockSupport.parkNanos(due - System.nanoTime());
  }

  @Override
  long install(List<Script> scripts) throws IOException {
    Program program = Compilers.compile(vm, scripts, record(), new Diagnostics());
    try (Link link = simulation.connect(0, Pacer.FLAT_OUT)) {
      Injector injector = new Injector(vm, link);
      long version = Injector.nextVersion(program, injector.askVersions(), record());
      setRecord(record().with(program, version));
      injector.install(program, version);
      return version;
    }
  }

  @Override
  boolean apply(String action, JsonNode arguments) throws IOException {
    int mote = arguments.path("mote").asInt();
    if (mote < 0 || mote >= network.topology().motes()) {
      throw Failure.usage("there is no mote " + mote, "choose one on the map");
    }
    switch (action) {
      case "speed" -> speed = Math.max(0, Math.min(FASTEST, arguments.path("speed").asDouble()));
      case "kill" -> {
        simulation.kill(mote);
        setPower(mote, false);
      }
      case "reboot" -> {
        setPower(mote, true);
        simulation.boot(mote);
      }
      case "sensor" -> {
        String name = arguments.path("name").asText();
        if (!name.matches("\\w+")) {
          return false;
        }
        String where = arguments.path("all").asBoolean() ? "" : "@" + mote;
        simulation.setSensor(
            SensorTrace.parse(
                name + where + "=" + arguments.path("value").asInt(), vm, Path.of("")));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  void release() {
    simulation.close();
  }
}
