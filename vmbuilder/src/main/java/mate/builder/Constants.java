package mate.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import mate.link.Dialect;
import mate.link.Framing;
import mate.vm.BoardInput;
import mate.vm.Handler;
import mate.vm.Option;
import mate.vm.Vm;
import mate.vm.VmFunction;
import mate.wire.AmType;
import mate.wire.DataType;
import mate.wire.ErrorCause;
import mate.wire.ErrorReport;
import mate.wire.Layouts;
import mate.wire.Packet;
import mate.wire.Verdict;

/** The constants of a VM, for MateConstants.h and the Java class alike. */
public final class Constants {
  /** A name and its value. */
  public record Constant(String name, int value) {}

  /** One enum of the header. Its type name may be empty. */
  record Group(String type, List<Constant> members) {}

  /** Added to a capsule's number when firmware tells a simulator that it came from storage. */
  public static final int RESTORED = 0x80;

  private static final int TRICKLE_UNIT_TICKS = 128;
  private static final int TRICKLE_MIN_UNITS = 16;
  private static final int TRICKLE_DOUBLINGS = 9;
  private static final int INVALID = 255;

  private final List<Group> groups = new ArrayList<>();
  private List<Constant> current = new ArrayList<>();

  private Constants() {}

  static List<Group> groups(Vm vm) {
    Constants constants = new Constants();
    constants.identifiers(vm);
    constants.sizes(vm);
    constants.codes();
    constants.network(vm.layouts());
    constants.instructions(vm);
    return constants.groups;
  }

  public static List<Constant> of(Vm vm) {
    return groups(vm).stream().flatMap(group -> group.members().stream()).toList();
  }

  private void group(String type) {
    current = new ArrayList<>();
    groups.add(new Group(type, current));
  }

  private void add(String name, int value) {
    current.add(new Constant(name, value));
  }

  private void identifiers(Vm vm) {
    group("MateCapsuleOptions");
    add("MATE_OPTION_FORWARD", 0x80);
    add("MATE_OPTION_FORCE", 0x40);
    add("MATE_OPTION_MASK", 0x3f);
    group("MateHandlerOptions");
    add("MHOplaceholder", 0);
    ids("MateContextID", "MATE_CONTEXT_", "GLOBAL", vm.contexts());
    ids("MateHandlerID", "MATE_HANDLER_", "GLOBAL_", vm.handlers());
    ids("MateCapsuleID", "MATE_CAPSULE_", "", vm.capsules());
  }

  private void ids(String type, String prefix, String global, List<Handler> handlers) {
    group(type);
    for (Handler handler : handlers) {
      add(prefix + handler.suffix(), handler.id());
      if (!global.isEmpty() && handler.globalId() >= 0) {
        add(prefix + global + handler.suffix(), handler.globalId());
      }
    }
    add(prefix + "NUM", handlers.size());
    add(prefix + "INVALID", INVALID);
  }

  private void sizes(Vm vm) {
    group("");
    for (Option option : Option.values()) {
      if (!option.isSwitch()) {
        add("MATE_" + option.name(), vm.option(option));
      }
    }
    add("MATE_PAYLOAD_LENGTH", vm.layouts().payloadLength());
    add("MATE_NETWORK_DATA_SIZE", networkDataSize(vm));
    add("MATE_STORE_CAPSULES", vm.storeCapsules());
    add("MATE_ROUTED_LENGTH", vm.routedLength());
    add("MATE_PACKET_MAC_SIZE", Layouts.PACKET_MAC);
    add("MATE_BANK_SIZE", vm.layouts().bankSize());
    add("MATE_RESTORED", RESTORED);
    for (BoardInput input : BoardInput.values()) {
      add("MATE_INPUT_" + input, input.first());
      add("MATE_INPUT_" + input + "_COUNT", input.count());
    }
    add("MATE_FIRST_FUNCTION", vm.firstFunctionOpcode());
    for (String kind : List.of("private", "shared", "buffer")) {
      add("MATE_" + kind.toUpperCase(Locale.ROOT) + "_COUNT", vm.slots(kind));
    }
    add("MATE_RAISED", ErrorReport.RAISED);
    vm.runtime().constants().forEach(this::add);
    vm.runtime().causes().forEach(cause -> add("MATE_ERROR_" + cause.name(), cause.number()));
    // Components may name these. The engine counts a slice in bytes of code instead.
    add("MATE_CPU_QUANTUM", 4);
    add("MATE_CPU_SLICE", 5);
  }

  static int networkDataSize(Vm vm) {
    return vm.layouts().payloadLength() - 10;
  }

  private void codes() {
    group("MateDataType");
    Arrays.stream(DataType.values()).forEach(type -> add("MATE_TYPE_" + type, type.tag()));
    add("MATE_TYPE_END", DataType.END);
    group("MateContextState");
    List<String> states = List.of("HALT", "WAITING", "READY", "RUN", "BLOCKED");
    states.forEach(state -> add("MATE_STATE_" + state, states.indexOf(state)));
    group("MateErrorCode");
    Arrays.stream(ErrorCause.values()).forEach(cause -> add("MATE_ERROR_" + cause, cause.code()));
    group("");
    Arrays.stream(Verdict.values()).forEach(reason -> add("MATE_VERDICT_" + reason, reason.code()));
  }

  private void network(Layouts layouts) {
    group("");
    Arrays.stream(AmType.values()).forEach(type -> add(type.constant(), type.id()));
    group("");
    add("MATE_UART_ADDRESS", Packet.UART_ADDRESS);
    add("MATE_AM_GROUP", Packet.DEFAULT_GROUP);
    add("MATE_FRAME_FLAG", Framing.FLAG);
    add("MATE_FRAME_ESCAPE", Framing.ESCAPE);
    add("MATE_FRAME_ESCAPE_MASK", Framing.ESCAPE_MASK);
    add("MATE_FRAME_ACK", Dialect.AVRMOTE.acknowledgement());
    add("MATE_FRAME_ACKED", Dialect.AVRMOTE.acknowledgedData());
    add("MATE_FRAME_PLAIN", Dialect.AVRMOTE.plainData());
    group("MVirusConstants");
    add("MVIRUS_VERSION_TIMER", TRICKLE_UNIT_TICKS);
    add("MVIRUS_VERSION_TAU_MIN", TRICKLE_MIN_UNITS);
    add("MVIRUS_VERSION_TAU_MAX", TRICKLE_MIN_UNITS << TRICKLE_DOUBLINGS);
    add("MVIRUS_VERSION_DOUBLINGS", TRICKLE_DOUBLINGS);
    add("MVIRUS_VERSION_REDUNDANCY", 2);
    add("MVIRUS_CAPSULE_TIMER", 32);
    add("MVIRUS_CAPSULE_TAU", 8);
    add("MVIRUS_CAPSULE_REDUNDANCY", 1);
    add("MVIRUS_CAPSULE_REPEAT", 8);
    add("MVIRUS_CHUNK_HEADER_SIZE", Layouts.CHUNK_HEADER);
    add("MVIRUS_CHUNK_SIZE", layouts.chunkSize());
    add("MVIRUS_BITMASK_ENTRIES", layouts.pieces(layouts.largestImage()));
    add("MVIRUS_BITMASK_SIZE", layouts.bitmaskSize());
  }

  private void instructions(Vm vm) {
    group("MateInstruction");
    vm.instructions().forEach(instruction -> add(instruction.constant(), instruction.opcode()));
    group("MateFunctionID");
    List<VmFunction> functions = vm.language().firstOrderFunctions() ? vm.callable() : List.of();
    functions.forEach(function -> add(function.constant(), functions.indexOf(function)));
    add("MFIplaceholder", functions.size());
  }
}
