package mate.e2e;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mate.builder.Application;
import mate.builder.Specification;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.firmware.Firmware;
import mate.firmware.Platform;
import mate.inject.Capsule;
import mate.inject.Injector;
import mate.link.Link;
import mate.script.Compilers;
import mate.script.Program;
import mate.script.Programs;
import mate.script.Script;
import mate.script.ScriptFinder;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Observation.Fact;
import mate.simulator.Pacer;
import mate.simulator.Simulation;
import mate.simulator.Topology;
import mate.vm.Handler;
import mate.vm.Vm;
import mate.wire.AmType;
import mate.wire.BufferData;
import mate.wire.Bytes;
import mate.wire.ErrorCause;
import mate.wire.ErrorReport;
import mate.wire.Packet;

/** Simulated motes that a test drives step by step, in simulated time. */
final class Lab implements AutoCloseable {
  private static final Map<List<Object>, List<String>> BUILT = new HashMap<>();

  final Vm vm;
  final Simulation simulation;
  final Link link;
  final Injector injector;
  final List<Observation> seen = new ArrayList<>();
  Programs record = Programs.NONE;

  Lab(Path vmsf) throws IOException {
    this(vmsf, Network.of(Topology.mesh(1)));
  }

  Lab(Path vmsf, Network network) throws IOException {
    this(vmsf, network, Platform.SIM, List.of());
  }

  Lab(Path vmsf, Network network, Platform platform, List<String> settings) throws IOException {
    Specification specification = Specification.read(vmsf, new Diagnostics());
    List<Object> key = List.of(vmsf, platform, settings);
    if (!BUILT.containsKey(key)) {
      BUILT.put(
          key,
          Firmware.build(
                  specification.vm(), Application.of(specification), platform, settings, line -> {})
              .simulator(line -> {}));
    }
    vm = specification.vm();
    simulation = Simulation.start(BUILT.get(key), network, seen::add);
    link = simulation.connect(0, Pacer.FLAT_OUT);
    injector = new Injector(vm, link);
  }

  /** Takes pairs of a file's name, such as once or once.asm, and its text. */
  Program compile(String... namesAndTexts) {
    List<Script> scripts = new ArrayList<>();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      Handler handler = ScriptFinder.handler(vm, namesAndTexts[i].replaceFirst("\\..*", ""), "");
      scripts.add(new Script(handler, new SourceFile(namesAndTexts[i], namesAndTexts[i + 1])));
    }
    return Compilers.compile(vm, scripts, record, new Diagnostics());
  }

  void inject(String... namesAndTexts) throws IOException {
    inject(compile(namesAndTexts));
  }

  void inject(Program program) throws IOException {
    long version = Injector.nextVersion(program, injector.askVersions(), record);
    injector.install(program, version);
    record = record.with(program, version);
  }

  /** The packets of a program, for a test that sends them in its own way. */
  List<Packet> chunks(Program program, long version) {
    return Capsule.allOf(vm, program, version).stream()
        .flatMap(capsule -> capsule.chunks(vm).stream())
        .toList();
  }

  void send(List<Packet> packets) throws IOException {
    for (Packet packet : packets) {
      link.send(packet);
      pass(0.03);
    }
  }

  void pass(double seconds) throws IOException {
    simulation.runUntil(simulation.nowUs() + (long) (seconds * 1e6));
  }

  <T extends Fact> List<T> facts(Class<T> kind) {
    return seen.stream().map(Observation::fact).filter(kind::isInstance).map(kind::cast).toList();
  }

  List<Bytes> payloads(AmType type) {
    return facts(Observation.Serial.class).stream()
        .map(Observation.Serial::packet)
        .filter(packet -> packet.is(type))
        .map(Packet::payload)
        .toList();
  }

  List<List<Integer>> buffers() {
    return payloads(AmType.UART).stream()
        .map(payload -> BufferData.decode(payload).orElseThrow().values())
        .toList();
  }

  /** In hex. */
  List<String> strings() {
    return payloads(AmType.STRING).stream().map(Bytes::toString).toList();
  }

  List<Integer> marks() {
    return buffers().stream().map(values -> values.get(0)).toList();
  }

  List<String> errors() {
    return payloads(AmType.ERROR).stream()
        .map(payload -> ErrorCause.nameOf(ErrorReport.decode(payload).orElseThrow().cause()))
        .distinct()
        .toList();
  }

  @Override
  public void close() {
    simulation.close();
  }
}
