package mate.vm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mate.description.Binder;
import mate.description.Element;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Span;
import mate.wire.Layouts;
import org.jspecify.annotations.Nullable;

/** The elements of a VM as they are gathered, and the checks that turn them into a {@link Vm}. */
public final class VmDraft {
  private static final int MOST_PIECES = 255;

  /** An element, and the line of the user's file that brought it in. */
  private record Part(Element element, Span mention) {}

  private final Diagnostics diagnostics;
  private final List<Element> primitives = new ArrayList<>();
  private final List<Part> functions = new ArrayList<>();
  private final List<Part> contextFunctions = new ArrayList<>();
  private final List<Part> contexts = new ArrayList<>();
  private final List<Part> capsules = new ArrayList<>();
  private final Map<Option, Integer> options = new EnumMap<>(Option.class);
  private final Map<Option, Span> optionSpans = new EnumMap<>(Option.class);

  private @Nullable Path keyFile;

  public VmDraft(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  public void setPrimitives(List<Element> elements) {
    primitives.clear();
    primitives.addAll(elements);
  }

  public void addFunction(Element element, Span mention) {
    functions.add(new Part(element, mention));
  }

  /** A context's own functions are numbered after all others. */
  public void addContextFunction(Element element, Span mention) {
    contextFunctions.add(new Part(element, mention));
  }

  public void addHandler(Element element, Span mention) {
    (element.is("CONTEXT") ? contexts : capsules).add(new Part(element, mention));
  }

  public void setOption(Option option, Element element, String key) {
    options.put(option, option.read(element, key));
    optionSpans.put(option, element.spanOf(key));
  }

  public void setKeyFile(Path file) {
    keyFile = file;
  }

  public Vm finish(Element head, Element language, VmRuntime runtime, boolean original) {
    Attributes.OfVm names = Binder.bind(head, Attributes.OfVm.class);
    Attributes.OfLanguage tongue = Binder.bind(language, Attributes.OfLanguage.class);
    List<Instruction> numbered = numberPrimitives();
    int firstFunction = numbered.stream().mapToInt(Instruction::opcodeCount).sum();
    diagnostics.attempt(() -> Attributes.leadingIdentifier(head, "name", names.name()));
    diagnostics.attempt(() -> language.require("name", tongue.name()));
    Vm vm =
        new Vm(
            Attributes.orEmpty(names.name()),
            Attributes.orEmpty(names.desc()),
            new Vm.Language(
                Attributes.orEmpty(tongue.name()),
                Attributes.orEmpty(tongue.desc()),
                tongue.firstOrderFunctions() != null),
            runtime,
            numbered,
            numberFunctions(numbered, firstFunction, original),
            numberHandlers(),
            Collections.unmodifiableMap(options),
            keyFile,
            original);
    if (!original && diagnostics.errorCount() == 0) {
      checkSizes(vm, head.span());
    }
    diagnostics.check();
    return vm;
  }

  private List<Instruction> numberPrimitives() {
    List<Instruction> numbered = new ArrayList<>();
    Map<String, Span> seen = new HashMap<>();
    for (Element element : primitives) {
      int opcode = numbered.stream().mapToInt(Instruction::opcodeCount).sum();
      diagnostics.attempt(
          () -> {
            Instruction primitive = Instruction.primitive(element, opcode);
            claim(seen, "primitive", primitive.name(), element.spanOf("opcode"));
            numbered.add(primitive);
          });
      int total = numbered.stream().mapToInt(Instruction::opcodeCount).sum();
      if (total > Vm.OPCODES) {
        diagnostics.add(tooMany(element.spanOf("opcode"), "at least " + total, "primitives"));
        diagnostics.check();
      }
    }
    return List.copyOf(numbered);
  }

  private List<VmFunction> numberFunctions(
      List<Instruction> numbered, int first, boolean original) {
    List<Part> parts = Stream.concat(functions.stream(), contextFunctions.stream()).toList();
    Map<String, Span> opcodes = new HashMap<>();
    Map<String, Span> names = new HashMap<>();
    Map<String, String> opcodeOfName = new HashMap<>();
    numbered.forEach(primitive -> opcodes.put(primitive.name(), primitive.source().span()));
    List<VmFunction> result = new ArrayList<>();
    int room = Vm.OPCODES - first;
    if (parts.size() > room && !original) {
      diagnostics.add(
          tooMany(parts.get(room).mention(), "" + (first + parts.size()), "functions")
              .note("the language takes " + first + " and each function takes one"));
    }
    for (int i = 0; i < Math.min(room, parts.size()); i++) {
      Part part = parts.get(i);
      int opcode = first + i;
      diagnostics.attempt(
          () -> {
            VmFunction function = VmFunction.of(part.element(), opcode);
            String mnemonic = function.instruction().name();
            if (mnemonic.equals(opcodeOfName.put(function.name(), mnemonic))) {
              diagnostics.add(listedTwice(function, part));
            } else if (!original) {
              claim(names, "function", function.name(), part.mention());
              claim(opcodes, "opcode", mnemonic, part.mention());
            }
            result.add(function);
          });
    }
    return List.copyOf(result);
  }

  private static Diagnostic listedTwice(VmFunction function, Part part) {
    return Diagnostic.warning(
            Code.NAME_CLASH,
            part.mention(),
            "`" + function.name() + "` is listed twice, which wastes an opcode")
        .help("remove one, unless motes in the field depend on this numbering");
  }

  private static Diagnostic tooMany(Span span, String needed, String what) {
    return Diagnostic.error(
            Code.TOO_MANY_OPCODES,
            span,
            "the VM needs " + needed + " opcodes, and there are " + Vm.OPCODES)
        .help("leave out some " + what + "; this is the first that does not fit");
  }

  private List<Handler> numberHandlers() {
    List<Handler> handlers = new ArrayList<>();
    Map<String, Span> seen = new HashMap<>();
    for (Part part : Stream.concat(contexts.stream(), capsules.stream()).toList()) {
      diagnostics.attempt(
          () -> {
            Handler handler = Handler.of(part.element(), handlers.size());
            claim(seen, "handler", handler.key(), part.mention());
            handlers.add(handler);
          });
    }
    return List.copyOf(handlers);
  }

  private static void claim(Map<String, Span> seen, String kind, String name, Span span) {
    Span first = seen.putIfAbsent(name, span);
    if (first != null) {
      throw Diagnostic.error(Code.NAME_CLASH, span, "the " + kind + " name `" + name + "` is taken")
          .note("it was first used at " + first.place())
          .help("keep one of the two, or rename one")
          .failure();
    }
  }

  private void checkSizes(Vm vm, Span head) {
    int excess = vm.payloadForBuffers() - Layouts.MAX_PAYLOAD;
    int entries = vm.option(Option.BUF_LEN);
    if (excess > 0) {
      diagnostics.add(
          tooLong(
                  optionSpans.get(Option.BUF_LEN),
                  "a buffer of " + entries + " entries",
                  vm.payloadForBuffers())
              .help("set BUF_LEN to " + (entries - (excess + 1) / 2) + " or less"));
    } else if (vm.payloadForVersions() > Layouts.MAX_PAYLOAD) {
      int most = vm.handlers().size() * Layouts.MAX_PAYLOAD / vm.payloadForVersions();
      Span span = contexts.size() > most ? contexts.get(most).mention() : head;
      diagnostics.add(
          tooLong(
                  span,
                  "the version vector of " + vm.handlers().size() + " handlers",
                  vm.payloadForVersions())
              .help("keep to " + most + " handlers"));
    } else if (vm.layouts().pieces(vm.layouts().largestImage()) > MOST_PIECES) {
      Layouts layouts = vm.layouts();
      int most =
          MOST_PIECES * layouts.chunkSize() - (layouts.largestImage() - layouts.capsuleSize());
      diagnostics.add(
          Diagnostic.error(Code.PACKET_SIZE, "a capsule this large needs more than 255 packets")
              .at(optionSpans.get(Option.CAPSULE_SIZE))
              .help("set CAPSULE_SIZE to " + most + " or less"));
    }
    int largest = vm.runtime().constants().getOrDefault("LARGEST_CAPSULE", Integer.MAX_VALUE);
    if (vm.option(Option.CAPSULE_SIZE) > largest && diagnostics.errorCount() == 0) {
      diagnostics.add(
          Diagnostic.error(
                  Code.BAD_VALUE, vm.language().name() + " cannot address a capsule this large")
              .at(optionSpans.get(Option.CAPSULE_SIZE))
              .help("set CAPSULE_SIZE to " + largest + " or less"));
    }
  }

  private static Diagnostic tooLong(@Nullable Span span, String what, int bytes) {
    return Diagnostic.error(
            Code.PACKET_SIZE,
            what
                + " needs a payload of "
                + bytes
                + " bytes, and a packet holds "
                + Layouts.MAX_PAYLOAD)
        .at(span);
  }
}
