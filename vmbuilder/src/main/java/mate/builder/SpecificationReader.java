package mate.builder;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mate.description.Element;
import mate.description.ElementReader;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;
import mate.diagnostic.Spelling;
import mate.files.Folders;
import mate.vm.Key;
import mate.vm.Option;
import mate.vm.Vm;
import mate.vm.VmDraft;
import mate.vm.VmRuntime;
import org.jspecify.annotations.Nullable;

/** Goes through a .vmsf file from top to bottom, reading the files that it names. */
final class SpecificationReader {
  private static final int DEEPEST_LOAD = 32;
  private static final int MOST_FILES = 2000;
  private static final List<String> ELEMENTS =
      List.of("VM", "SEARCH", "LOAD", "LANGUAGE", "FUNCTION", "CONTEXT", "OPTION", "SENSORBOARD");

  /** The folders that the original tree keeps its loadable files in. */
  private static final Set<String> STOCK_FOLDERS = Set.of("sensorboards", "sgen");

  private final Diagnostics diagnostics;
  private final VmDraft draft;
  private final SearchPath path =
      new SearchPath(Library.folders("opcodes", "contexts", "languages", "sensorboards"));
  private final List<Path> sourceFolders = new ArrayList<>();
  private final Deque<Path> loading = new ArrayDeque<>();
  private final Set<String> seen = new HashSet<>();
  private final List<String> boards = new ArrayList<>();
  private final List<Map.Entry<String, Element>> otherOptions = new ArrayList<>();
  private int filesRead;
  private @Nullable Element head;
  private @Nullable Language language;

  private record Language(Element head, List<Element> listed, VmRuntime runtime, Path folder) {}

  SpecificationReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.draft = new VmDraft(diagnostics);
  }

  Specification read(Path file, SourceFile source) {
    process(file, source, null);
    setRuntimeOptions();
    requireElement(source, "VM", "<VM NAME=\"MyVM\" DIR=\"myvm\">");
    requireElement(source, "LANGUAGE", "<LANGUAGE NAME=\"tinyscript\">");
    requireElement(source, "CONTEXT", "<CONTEXT NAME=\"Once\">");
    if (head == null || language == null) {
      diagnostics.check();
    }
    Language chosen = requireNonNull(language);
    List<Path> stock = new ArrayList<>(Library.below(chosen.folder()));
    stock.addAll(Library.folders("opcodes", "contexts", "template"));
    SearchPath sources = path.around(stock);
    sourceFolders.forEach(sources::add);
    draft.setPrimitives(primitives(chosen, sources));
    Vm vm = draft.finish(requireNonNull(head), chosen.head(), chosen.runtime(), false);
    return new Specification(file, vm, head, sources, boards);
  }

  private void requireElement(SourceFile source, String name, String example) {
    if (!seen.contains(name)) {
      diagnostics.add(
          Diagnostic.error(Code.MISSING_PART, source.line(1), "there is no " + name + " element")
              .help("add one, such as " + example));
    }
  }

  /** What a stock file brings in is blamed on the user's line that loaded that file. */
  private void process(Path file, SourceFile source, @Nullable Span loadedAt) {
    loading.push(file.toAbsolutePath().normalize());
    try {
      for (Element element : ElementReader.read(source)) {
        seen.add(element.name());
        Span mention = loadedAt != null && Library.holds(file) ? loadedAt : element.spanOf("name");
        diagnostics.attempt(() -> apply(element, Folders.parentOf(file), mention));
      }
    } finally {
      loading.pop();
    }
  }

  private void apply(Element element, Path folder, Span mention) {
    switch (element.name()) {
      case "VM" -> head = element;
      case "SEARCH" -> search(element, folder);
      case "LOAD" -> load(element, folder);
      case "LANGUAGE" -> language(element);
      case "FUNCTION" -> function(element, mention);
      case "CONTEXT" -> context(element, mention);
      case "OPTION" -> element.attributes().keySet().forEach(key -> option(element, key, folder));
      case "SENSORBOARD" ->
          element
              .value("name")
              .filter(name -> name.matches("\\w{1,64}"))
              .ifPresent(name -> boards.add(name.toLowerCase(Locale.ROOT)));
      default -> ignore(element, ELEMENTS);
    }
  }

  private void search(Element element, Path folder) {
    Path entry = SearchPath.resolve(folder, element, "path");
    path.add(entry);
    if (Folders.nameOf(entry).equalsIgnoreCase("rep-float")) {
      draft.setOption(Option.FLOATS, element.with("floats", "true"), "floats");
    }
  }

  private void ignore(Element element, List<String> known) {
    diagnostics.add(
        Diagnostic.warning(
                Code.IGNORED,
                element.span(),
                element.name() + " means nothing here, and is skipped")
            .suggest(element.name(), known, "this file may hold " + String.join(", ", known)));
  }

  private void load(Element element, Path folder) {
    Path file = findLoaded(element, folder);
    Span span = element.spanOf("file");
    if (loading.contains(file.toAbsolutePath().normalize())) {
      throw Diagnostic.error(
              Code.LOAD_CYCLE, span, Library.show(file) + " is loaded from within itself")
          .help("remove this LOAD to break the cycle")
          .failure();
    }
    if (loading.size() > DEEPEST_LOAD) {
      throw Diagnostic.error(
              Code.LIMIT, span, "LOADs are nested more than " + DEEPEST_LOAD + " deep")
          .help("load the files side by side")
          .failure();
    }
    process(file, open(file, span), span);
  }

  private SourceFile open(Path file, Span mention) {
    if (++filesRead > MOST_FILES) {
      diagnostics.abort(
          Diagnostic.error(Code.LIMIT, mention, "the VM reads more than " + MOST_FILES + " files")
              .help("name each file once"));
    }
    return Library.read(file);
  }

  private Path findLoaded(Element element, Path folder) {
    Path beside = SearchPath.resolve(folder, element, "file");
    Path fromHere = SearchPath.resolve(Path.of("").toAbsolutePath(), element, "file");
    String name = Folders.nameOf(beside);
    Optional<Path> existing = Stream.of(beside, fromHere).filter(Files::isRegularFile).findFirst();
    boolean meansStock =
        existing.isPresent()
            ? SearchPath.isInOriginalTree(existing.get())
            : element.require("file").equalsIgnoreCase(name)
                || SearchPath.isInOriginalTree(beside)
                || STOCK_FOLDERS.contains(
                    Folders.nameOf(Folders.parentOf(beside)).toLowerCase(Locale.ROOT));
    Optional<Path> found = meansStock ? path.find(name).or(() -> existing) : existing;
    if (found.isPresent()) {
      return found.get();
    }
    String tried =
        Stream.of(beside, fromHere).map(Library::show).distinct().collect(joining(" and "));
    List<String> stock = path.stems("", ".vmsf").stream().map(stem -> stem + ".vmsf").toList();
    throw Diagnostic.error(
            Code.MISSING_FILE, element.spanOf("file"), "there is no file " + name + " to load")
        .note("looked for " + tried + (meansStock ? ", and in the stock library" : ""))
        .suggest(
            name,
            stock,
            Spelling.nearFile(beside).orElse("the stock files are " + String.join(", ", stock)))
        .failure();
  }

  /** The elements of a file whose first one must be of the given kind. */
  private List<Element> described(Path file, String kind, Span mention) {
    SourceFile source = open(file, mention);
    List<Element> elements = ElementReader.read(source);
    if (elements.isEmpty() || !elements.get(0).is(kind)) {
      Span span = elements.isEmpty() ? source.line(1) : elements.get(0).span();
      throw Diagnostic.error(
              Code.MISSING_PART, span, "the first element of this file must be " + kind)
          .note("it is read because of " + mention.place())
          .help("start it with <" + kind + " NAME=\"...\">")
          .failure();
    }
    return elements;
  }

  private void language(Element element) {
    Path file = path.require(element, "name", "language", "", ".ldf");
    List<Element> elements = described(file, "LANGUAGE", element.spanOf("name"));
    Element first = elements.get(0);
    Element naming =
        first.value("runtime").isPresent() ? first : first.with("runtime", VmRuntime.CLASSIC);
    Path definitions = path.require(naming, "runtime", "runtime", "", ".idf");
    VmRuntime runtime = VmRuntime.read(Library.read(definitions));
    List<Element> listed = new ArrayList<>();
    if (!runtime.name().equals(VmRuntime.CLASSIC)) {
      listed.addAll(runtime.instructions().values());
    }
    for (Element each : elements.subList(1, elements.size())) {
      if (each.is("PRIMITIVE") || each.is("OPCODE")) {
        each.require("opcode");
        listed.add(new Element("PRIMITIVE", each.attributes(), each.span()));
      } else if (each.is("CONTEXT")) {
        seen.add(each.name());
        context(each, element.spanOf("name"));
      } else {
        ignore(each, List.of("PRIMITIVE", "CONTEXT"));
      }
    }
    rememberFolder(file);
    language = new Language(first, listed, runtime, Folders.parentOf(definitions));
  }

  /** A primitive has a component unless the interpreter knows it and the user has not one. */
  private static List<Element> primitives(Language language, SearchPath sources) {
    List<Element> primitives = new ArrayList<>();
    for (Element listed : language.listed()) {
      String name = listed.require("opcode").toLowerCase(Locale.ROOT);
      boolean interpreted =
          language.runtime().instructions().containsKey(name)
              && !sources.isOverridden("OP" + name + ".nc");
      Element defined = language.runtime().define(listed);
      primitives.add(
          interpreted || listed.value("component").isPresent()
              ? defined
              : defined.with("component", name));
    }
    return primitives;
  }

  private void function(Element element, Span mention) {
    if (language != null
        && !language.runtime().builtinFiles().isEmpty()
        && !path.isOverridden("OP" + element.require("name") + ".odf")) {
      List<String> meant = ProcedureNames.meantBy(element.require("name"));
      Optional<String> described =
          meant.stream().filter(name -> path.find("OP" + name + ".odf").isPresent()).findFirst();
      if (described.isPresent()) {
        describedFunction(element.with("name", described.get()), mention);
        return;
      }
      if (!Collections.disjoint(
          meant, ProcedureNames.suppliedBy(language.runtime(), language.folder()))) {
        return;
      }
    }
    describedFunction(element, mention);
  }

  private void describedFunction(Element element, Span mention) {
    Path file = path.require(element, "name", "function", "OP", ".odf");
    List<Element> elements = described(file, "FUNCTION", mention);
    Element function = elements.get(0);
    String component = function.value("component").or(() -> function.value("opcode")).orElse("");
    // The user's component may mean something else than the primitive that stands in for ours.
    draft.addFunction(
        path.isOverridden("OP" + component + ".nc") ? function.without("intrinsic") : function,
        mention);
    extras(file, elements, mention, List.of("SEARCH", "CAPSULE"));
  }

  private void context(Element element, Span mention) {
    Path file = path.require(element, "name", "context", "", "Context.cdf");
    List<Element> elements = described(file, "CONTEXT", mention);
    draft.addHandler(elements.get(0), mention);
    extras(file, elements, mention, List.of("SEARCH", "FUNCTION"));
  }

  private void extras(Path file, List<Element> elements, Span mention, List<String> allowed) {
    rememberFolder(file);
    for (Element extra : elements.subList(1, elements.size())) {
      switch (allowed.contains(extra.name()) ? extra.name() : "") {
        case "SEARCH" ->
            sourceFolders.add(SearchPath.resolve(Folders.parentOf(file), extra, "path"));
        case "CAPSULE" -> draft.addHandler(extra, mention);
        case "FUNCTION" -> draft.addContextFunction(extra, mention);
        default -> ignore(extra, allowed);
      }
    }
  }

  /** A SEARCH may name the description alone, and its nesC still lies beside it. */
  private void rememberFolder(Path file) {
    if (!Library.holds(file)) {
      sourceFolders.add(Folders.parentOf(file));
    }
  }

  private void option(Element element, String key, Path folder) {
    if (key.equals("key_file")) {
      Path file = SearchPath.resolve(folder, element, key);
      try {
        Key.read(file);
      } catch (Failure failure) {
        throw failure.locatedAt(element.spanOf(key));
      }
      draft.setKeyFile(file);
      return;
    }
    Optional<Option> option = Option.named(key);
    if (option.isPresent()) {
      diagnostics.attempt(() -> draft.setOption(option.get(), element, key));
      return;
    }
    otherOptions.add(Map.entry(key, element));
  }

  /** A language may have options of its own, and may be named after them. */
  private void setRuntimeOptions() {
    for (Map.Entry<String, Element> option : otherOptions) {
      Language chosen = language;
      String name = option.getKey().toUpperCase(Locale.ROOT);
      Map<String, List<Integer>> own = chosen == null ? Map.of() : chosen.runtime().options();
      List<Integer> range = own.get(name);
      if (chosen == null || range == null) {
        skipOption(option.getValue(), option.getKey(), own.keySet());
      } else {
        diagnostics.attempt(
            () -> {
              int value = option.getValue().number(option.getKey(), range.get(0), range.get(1));
              language =
                  new Language(
                      chosen.head(),
                      chosen.listed(),
                      chosen.runtime().withConstant(name, value),
                      chosen.folder());
            });
      }
    }
  }

  private void skipOption(Element element, String key, Set<String> ofLanguage) {
    List<String> known =
        Stream.of(
                Arrays.stream(Option.values()).map(Option::name),
                Stream.of("KEY_FILE"),
                ofLanguage.stream())
            .flatMap(names -> names)
            .toList();
    String shown = key.toUpperCase(Locale.ROOT);
    diagnostics.add(
        Diagnostic.warning(
                Code.IGNORED,
                element.spanOf(key),
                "there is no option " + shown + ", so it is skipped")
            .suggest(shown, known, "the options are " + String.join(", ", known)));
  }
}
