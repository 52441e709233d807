package mate.vm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import mate.description.Element;
import mate.wire.Layout;
import mate.wire.Layouts;
import org.jspecify.annotations.Nullable;

/**
 * A checked virtual machine: all that the emitters and the compilers need.
 *
 * @param functions in opcode order; one that was listed twice is here twice, and the later counts
 * @param original whether Maté 2.2 built it, so that its motes know no seals and have its quirks
 */
public record Vm(
    String name,
    String description,
    Language language,
    VmRuntime runtime,
    List<Instruction> primitives,
    List<VmFunction> functions,
    List<Handler> handlers,
    Map<Option, Integer> options,
    @Nullable Path keyFile,
    boolean original) {
  public static final int OPCODES = 256;

  private static final int MANY_HANDLERS = 6;

  /** The head of a language file. */
  public record Language(String name, String description, boolean firstOrderFunctions) {}

  public int option(Option option) {
    return options.getOrDefault(option, option.standard());
  }

  public int firstFunctionOpcode() {
    return primitives.stream().mapToInt(Instruction::opcodeCount).sum();
  }

  public int opcodeCount() {
    return firstFunctionOpcode() + functions.size();
  }

  /** The functions that scripts can reach. */
  public List<VmFunction> callable() {
    Map<String, VmFunction> last = new LinkedHashMap<>();
    for (VmFunction function : functions) {
      last.remove(function.name());
      last.put(function.name(), function);
    }
    return List.copyOf(last.values());
  }

  /** Primitives and callable functions, in opcode order. */
  public List<Instruction> instructions() {
    return Stream.concat(primitives.stream(), callable().stream().map(VmFunction::instruction))
        .toList();
  }

  public Optional<Instruction> primitive(String mnemonic) {
    return primitives.stream().filter(each -> each.name().equals(mnemonic)).findFirst();
  }

  public Optional<VmFunction> function(String called) {
    String key = called.toLowerCase(Locale.ROOT);
    List<VmFunction> callable = callable();
    return callable.stream()
        .filter(function -> function.name().equals(key))
        .findFirst()
        .or(() -> callable.stream().filter(each -> each.aliases().contains(key)).findFirst());
  }

  public Optional<Handler> handler(String called) {
    return handlers.stream().filter(each -> each.name().equalsIgnoreCase(called)).findFirst();
  }

  /** Whether one capsule holds the code of all handlers. */
  public boolean isWholeProgram() {
    return runtime.program().isPresent();
  }

  /** The places that code is injected into, numbered as on the wire. */
  public List<Handler> capsules() {
    return runtime
        .program()
        .map(name -> List.of(new Handler(name, 0, false, -1, "", handlers.get(0).source())))
        .orElse(handlers);
  }

  public List<Handler> contexts() {
    return handlers.stream().filter(Handler::hasContext).toList();
  }

  /** How many variables of a kind (private, shared, buffer) the VM has. */
  public int slots(String kind) {
    int named =
        primitives.stream()
            .flatMap(primitive -> primitive.operands().stream())
            .filter(operand -> operand.kind().equals(kind))
            .mapToInt(operand -> 1 << operand.bits())
            .max()
            .orElse(0);
    return runtime.slots().getOrDefault(kind, named);
  }

  /**
   * How many full capsules the code store holds. With few handlers, each may well be full, so there
   * is one to spare for a download. With many, what the others leave unused serves for that, unless
   * there is a key: nothing may be given up for a download that is not yet proven.
   */
  public int storeCapsules() {
    return capsules().size() + (capsules().size() < MANY_HANDLERS || isKeyed() ? 1 : 0);
  }

  public boolean hasRouting() {
    return parts().anyMatch(part -> part.value("routing").isPresent());
  }

  public boolean hasStorage() {
    return option(Option.PERSIST) != 0
        || parts().anyMatch(part -> part.value("storage").isPresent());
  }

  /** The descriptions of its functions and handlers. */
  public Stream<Element> parts() {
    return Stream.concat(
        callable().stream().map(function -> function.instruction().source()),
        handlers.stream().map(Handler::source));
  }

  public boolean isKeyed() {
    return keyFile != null;
  }

  /** Reads the key file. */
  public Optional<Key> key() {
    return Optional.ofNullable(keyFile).map(Key::read);
  }

  /** The most that travels behind a routing header. Buffers and reports seldom fill a payload. */
  public int routedLength() {
    if (isWholeProgram()) {
      return layouts().payloadLength() - routingHeader().size();
    }
    return Math.max(
        Layouts.BUFFER.size() + 2 * Math.max(2, option(Option.BUF_LEN)),
        1 + layouts().report().size());
  }

  /** The longer header is used only if nothing in the VM wants the shorter. */
  public boolean routesByLqi() {
    Set<String> wanted = functions.stream().map(VmFunction::routing).collect(Collectors.toSet());
    return wanted.contains("lqi") && !wanted.contains("plain");
  }

  public Layout routingHeader() {
    return routesByLqi() ? Layouts.ROUTE_LQI : Layouts.ROUTE;
  }

  /** The payload that a full buffer needs. A MateNetworkStruct is 10 bytes less than a payload. */
  int payloadForBuffers() {
    int header = Math.max(8, hasRouting() ? routingHeader().size() : 0);
    return header + Layouts.BUFFER.size() + 2 * option(Option.BUF_LEN);
  }

  int payloadForVersions() {
    return new Layouts(Layouts.DEFAULT_PAYLOAD, capsules().size(), 0, false).versions().size()
        + packetMac();
  }

  private int packetMac() {
    return isKeyed() ? Layouts.PACKET_MAC : 0;
  }

  public Layouts layouts() {
    int needed =
        original
            ? Math.max(4 * contexts().size(), 2 * option(Option.BUF_LEN) + 2)
            : Math.max(payloadForBuffers(), payloadForVersions());
    return new Layouts(
        Math.max(Layouts.DEFAULT_PAYLOAD + packetMac(), needed),
        capsules().size(),
        option(Option.CAPSULE_SIZE),
        isKeyed());
  }

  /** Covers all that gives a capsule's bytes their meaning, and no name or description. */
  public long fingerprint() {
    StringBuilder facts = new StringBuilder(runtime.name());
    instructions().forEach(each -> facts.append(' ').append(each.name()).append(each.opcode()));
    handlers.forEach(handler -> facts.append(' ').append(handler.key()));
    Stream.of(Option.OPDEPTH, Option.BUF_LEN, Option.CAPSULE_SIZE)
        .forEach(option -> facts.append(' ').append(option(option)));
    if (option(Option.FLOATS) != 0) {
      facts.append(" floats");
    }
    CRC32 crc = new CRC32();
    crc.update(facts.toString().getBytes(UTF_8));
    return crc.getValue();
  }
}
