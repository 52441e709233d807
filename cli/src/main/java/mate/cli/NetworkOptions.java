package mate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.firmware.Platform;
import mate.simulator.Network;
import mate.simulator.Radio;
import mate.simulator.SensorTrace;
import mate.simulator.Topology;
import mate.vm.Vm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a simulated network. */
final class NetworkOptions {
  /** What can be traced besides the usual events. */
  enum Trace {
    RADIO,
    DEBUG
  }

  @Option(
      names = "--motes",
      paramLabel = "N",
      description = "So many motes, all in range of each other. Default: 1.")
  private @Nullable Integer motes;

  @Option(
      names = "--topology",
      paramLabel = "SHAPE",
      description = "line:N, grid:WxH, or a file with one link to a line.")
  private @Nullable String topology;

  @Option(
      names = "--loss",
      paramLabel = "P",
      description = "The share of packets that each link loses, from 0 to 1.")
  private double loss;

  @Option(
      names = "--radio",
      paramLabel = "RADIO",
      description = "mica2 (19.2 kbit/s) or micaz (250 kbit/s, the default).")
  private Radio radio = Radio.MICAZ;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same run. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--sensor",
      paramLabel = "NAME=VALUE|FILE",
      description =
          "What a sensor reads: a number, or a file of numbers, one for each sample. NAME@3 sets"
              + " mote 3 only. Default: 512.")
  private List<String> sensors = new ArrayList<>();

  @Option(
      names = "--trace",
      paramLabel = "WHAT",
      split = ",",
      description = "radio shows each transmission; debug shows the output of dbg().")
  private Set<Trace> traces = EnumSet.noneOf(Trace.class);

  @Option(
      names = "--platform",
      paramLabel = "P",
      description = "sim (the default), atmega128, atmega2560 or atmega328p.")
  private Platform platform = Platform.SIM;

  private final String usualTopology;

  NetworkOptions() {
    this("line:1");
  }

  NetworkOptions(String usualTopology) {
    this.usualTopology = usualTopology;
  }

  Platform platform() {
    return platform;
  }

  Network network(Vm vm, Console console) {
    if (!(loss >= 0 && loss <= 1)) {
      throw Failure.usage(
          "--loss cannot be " + loss, "give a share from 0 to 1, such as 0.1 for 10%");
    }
    Topology shape =
        topology == null && motes != null
            ? Topology.mesh(motes)
            : Topology.parse(topology == null ? usualTopology : topology);
    if (motes != null && motes != shape.motes()) {
      throw Failure.usage(
          "--motes says " + motes + ", and the topology has " + shape.motes(), "leave out --motes");
    }
    if (shape.motes() > 1 && platform == Platform.ATMEGA328P) {
      console.show(
          Diagnostic.warning(
                  Code.IGNORED,
                  "an atmega328p has no second UART, so these motes cannot hear each other")
              .help("use atmega128 or atmega2560 for a network"));
    }
    List<SensorTrace> settings =
        sensors.stream().map(setting -> SensorTrace.parse(setting, vm, Path.of(""))).toList();
    for (SensorTrace setting : settings) {
      if (setting.mote() >= shape.motes()) {
        throw Failure.usage(
            "there is no mote " + setting.mote(), "the motes are 0 to " + (shape.motes() - 1));
      }
    }
    return new Network(
        shape,
        loss,
        radio,
        seed,
        settings,
        traces.contains(Trace.RADIO),
        traces.contains(Trace.DEBUG),
        Set.of());
  }
}
