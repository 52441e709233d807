package mate.builder;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mate.description.Element;
import mate.description.ElementReader;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.SourceFile;
import mate.vm.Handler;
import mate.vm.Instruction;
import mate.vm.Option;
import mate.vm.Vm;
import mate.vm.VmDraft;
import mate.vm.VmRuntime;

/**
 * vm.vmdf, the description that a VM folder carries. One that Maté 2.2 wrote has no format number
 * and no options; those come from the MateConstants.h beside it, if there is one.
 */
public final class Vmdf {
  public static final String FILE_NAME = "vm.vmdf";

  /** Marks the folder for motlle-load, which users reach through a link to this file. */
  public static final String LOADER_FILE_NAME = "conf.mt";

  static final String KEY_FILE_NAME = "vm.key";
  private static final int FORMAT = 1;

  private Vmdf() {}

  static String write(Vm vm) {
    Map<String, String> head = new LinkedHashMap<>();
    head.put("name", vm.name());
    head.put("desc", vm.description());
    head.put("language", vm.language().name());
    head.put("className", JavaClasses.PACKAGE + "." + vm.name() + "Constants");
    if (vm.option(Option.DELUGE) != 0) {
      head.put("DELUGE", "TRUE");
    }
    head.put("format", "" + FORMAT);
    head.putAll(vm.runtime().facts());
    if (vm.isKeyed()) {
      head.put("keyed", "true");
    }
    if (vm.language().firstOrderFunctions()) {
      head.put("firstorderfunctions", "true");
    }
    Map<String, String> options = new LinkedHashMap<>();
    for (Option option : Option.values()) {
      if (!option.isSwitch() || vm.option(option) != 0) {
        options.put(option.name().toLowerCase(Locale.ROOT), "" + vm.option(option));
      }
    }
    return String.join(
        "\n",
        Element.format("VM", head) + group(vm.primitives().stream().map(Instruction::source)),
        group(vm.functions().stream().map(function -> function.instruction().source())),
        group(vm.handlers().stream().map(Handler::source)),
        Element.format("OPTION", options));
  }

  private static String group(Stream<Element> elements) {
    return elements
        .map(
            element -> {
              Map<String, String> values = element.values();
              values.replaceAll((key, value) -> value.replaceAll("\\s*\n\\s*", " "));
              return Element.format(element.name(), values);
            })
        .collect(joining());
  }

  private static Element head(SourceFile source, List<Element> elements) {
    return elements.stream()
        .filter(element -> element.is("VM"))
        .findFirst()
        .orElseThrow(
            () ->
                Diagnostic.error(Code.MISSING_PART, source.line(1), "there is no VM element")
                    .help("write the folder again with `mate build`")
                    .failure());
  }

  public static Vm read(Path file, Diagnostics diagnostics) {
    SourceFile source = SourceFile.read(file);
    List<Element> elements = ElementReader.read(source);
    Element head = head(source, elements);
    boolean original = head.value("format").isEmpty();
    if (!original && head.number("format", 1, Integer.MAX_VALUE) > FORMAT) {
      throw Diagnostic.error(
              Code.NEWER_FORMAT, head.spanOf("format"), "a newer Maté wrote this VM folder")
          .help("use that release, or build the folder again with this one")
          .failure();
    }
    VmRuntime runtime =
        original
            ? Library.runtime(VmRuntime.CLASSIC)
            : VmRuntime.of(head.with("name", head.require("runtime")), List.of());
    VmDraft draft = new VmDraft(diagnostics);
    draft.setPrimitives(
        elements.stream().filter(e -> e.is("PRIMITIVE")).map(runtime::define).toList());
    for (Element element : elements) {
      switch (element.name()) {
        case "FUNCTION" ->
            draft.addFunction(original ? withStockFacts(element) : element, element.span());
        case "CONTEXT", "CAPSULE" -> draft.addHandler(element, element.span());
        case "OPTION", "VM" -> options(element, draft);
        default -> {}
      }
    }
    if (elements.stream().noneMatch(element -> element.is("CONTEXT"))) {
      diagnostics.add(
          Diagnostic.error(Code.MISSING_PART, head.span(), "this VM has no CONTEXT")
              .help("write the folder again with `mate build`"));
    }
    if (head.value("keyed").isPresent()) {
      draft.setKeyFile(file.resolveSibling(KEY_FILE_NAME));
    }
    Path header = file.resolveSibling("MateConstants.h");
    if (original && Files.exists(header)) {
      options(sizesIn(SourceFile.read(header)), draft);
    }
    Element language = head.with("name", head.require("language")).without("desc");
    Element named = head.value("name").isPresent() ? head : head.with("name", "NONE");
    return draft.finish(named, language, runtime, original);
  }

  private static void options(Element element, VmDraft draft) {
    for (String key : element.attributes().keySet()) {
      Option.named(key).ifPresent(option -> draft.setOption(option, element, key));
    }
  }

  private static Element sizesIn(SourceFile header) {
    Map<String, Element.Attribute> sizes = new LinkedHashMap<>();
    Matcher size =
        Pattern.compile(
                "MATE_(OPDEPTH|BUF_LEN|CAPSULE_SIZE)\\s*=\\s*(0[xX]\\p{XDigit}{1,6}|[1-9]\\d{0,6})")
            .matcher(header.text());
    while (size.find()) {
      sizes.put(
          size.group(1).toLowerCase(Locale.ROOT),
          new Element.Attribute(
              "" + Integer.decode(size.group(2)), header.span(size.start(2), size.end(2))));
    }
    return new Element("OPTION", sizes, header.line(1));
  }

  /** An old folder does not say what its stock functions take and give; our descriptions do. */
  private static Element withStockFacts(Element function) {
    String stem = function.value("component").orElse(function.require("opcode"));
    Path ours =
        Library.root().resolve("opcodes").resolve("OP" + stem.replaceAll("\\W", "") + ".odf");
    if (!Files.exists(ours)) {
      return function;
    }
    Element stock = ElementReader.read(Library.read(ours)).get(0);
    if (!stock.value("numparams").equals(function.value("numparams"))) {
      return function;
    }
    Element known = function;
    for (String fact : List.of("returnval", "takes", "gives", "aliases", "routing")) {
      known = stock.value(fact).isPresent() ? known.with(fact, stock.require(fact)) : known;
    }
    return known;
  }
}
