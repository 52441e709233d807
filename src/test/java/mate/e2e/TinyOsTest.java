package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mate.files.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Makefile and the wiring for TinyOS, against a stand-in tree that only prints what it is
 * given.
 */
class TinyOsTest {
  private static final String RULES =
      """
      TOSMake_include_sensor = $(eval INCLUDED += $(1))
      %:
      \t@echo 'goal=$@ component=$(COMPONENT) flags=$(strip $(CFLAGS)) boards=$(strip $(INCLUDED) $(SENSORBOARD)) boot=$(BOOTLOADER) nesc=$(NESC)'
      """;

  @TempDir Path home;

  private Path build(String elements) {
    Outcome.of("build", Checkout.write(home.resolve("v.vmsf"), elements), "-o", home.resolve("vm"))
        .expect(0);
    return home.resolve("vm");
  }

  private static String bombilla(String more) {
    return "<LOAD FILE=\"" + Checkout.BOMBILLA + "\">" + more;
  }

  private Outcome launch(Map<String, String> environment, Object... command) throws IOException {
    ProcessBuilder builder = Launched.builder(home, command);
    builder.environment().keySet().removeAll(List.of("TINYOS_ROOT_DIR", "MAKERULES"));
    builder.environment().putAll(environment);
    try (Launched launched = new Launched(builder)) {
      return launched.finish();
    }
  }

  private Map<String, String> tree() {
    return Map.of(
        "TINYOS_ROOT_DIR",
        Checkout.write(home.resolve("tos/Makefile.include"), RULES).getParent().toString());
  }

  @Test
  void theCurrentTreeGetsThePayloadTheBoardAndTheCompiler() throws IOException {
    String shown =
        launch(
                tree(),
                "make",
                "-s",
                "-C",
                build(bombilla("<OPTION BUF_LEN=20>")),
                "micaz",
                "install,3",
                "NESCC=/opt/nescc")
            .expect(0)
            .out();
    assertThat(shown)
        .contains(
            "goal=micaz component=MateTopLevel",
            "goal=install,3",
            "-DTOSH_DATA_LENGTH=52",
            "-Iplatforms/tinyos",
            "-DMATE_READS_MSBPHOTO",
            "boards=mts300 ",
            "nesc=\"/opt/nescc\"")
        .doesNotContain("platforms/common", "LOW_POWER", "tosboot");
  }

  @Test
  void theOlderTreeIsFoundByMakerules() throws IOException {
    Path vm =
        build("<VM NAME=V><LANGUAGE NAME=tinyscript><LOAD FILE=basicsb.vmsf><CONTEXT NAME=Once>");
    assertThat(
            launch(
                    Map.of(
                        "MAKERULES", Checkout.write(home.resolve("Makerules"), RULES).toString()),
                    "make",
                    "-s",
                    "-C",
                    vm,
                    "mica2")
                .expect(0)
                .out())
        .contains("goal=mica2", "boards=basicsb ");
  }

  @Test
  void optionsReachTinyOs() throws IOException {
    Path vm = build(bombilla("<OPTION DELUGE=true PERSIST=true LOW_POWER_LISTENING=512>"));
    assertThat(launch(tree(), "make", "-s", "-C", vm, "iris").expect(0).out())
        .contains("boot=tosboot", "-DLOW_POWER_LISTENING", "-DLPL_DEF_REMOTE_WAKEUP=512");
    for (String chip : List.of("at45db", "stm25p")) {
      assertThat(vm.resolve("volumes-" + chip + ".xml"))
          .content()
          .contains("\"GOLDENIMAGE\"", "\"DELUGE3\"", "\"MATE\"");
    }
  }

  /** Each component that the VM takes from a platform is TinyOS's own, or is in the port. */
  @Test
  void thePortHasEveryComponentThatTheVmWires() throws IOException {
    Path vm = build(bombilla("<FUNCTION NAME=commit>"));
    Set<String> ofPlatforms =
        Stream.of("common", "sim")
            .flatMap(name -> Folders.list(vm.resolve("platforms/" + name)).stream())
            .map(Folders::nameOf)
            .collect(Collectors.toSet());
    Set<String> needed = new TreeSet<>();
    for (Path file : Folders.list(vm.resolve("src"))) {
      Pattern.compile("\\w+C\\b")
          .matcher(Files.readString(file))
          .results()
          .map(found -> found.group() + ".nc")
          .filter(ofPlatforms::contains)
          .forEach(needed::add);
    }
    assertThat(needed).contains("MateRadioC.nc", "MateStorageC.nc");
    needed.removeIf(name -> Files.exists(vm.resolve("platforms/tinyos/" + name)));
    assertThat(needed).containsExactly("LedsC.nc", "MainC.nc", "RandomC.nc", "TimerMilliC.nc");
  }

  @Test
  void withNoTreeBothWaysSayWhatToInstall() throws IOException {
    Outcome built =
        launch(
            Map.of(),
            Checkout.ROOT.resolve("bin/mate"),
            "build",
            Checkout.BOMBILLA,
            "-o",
            "vm",
            "--platform",
            "micaz");
    assertThat(built.expect(3).err()).contains("tinyos-main", "TINYOS_ROOT_DIR");
    assertThat(launch(Map.of(), "make", "-C", "vm", "micaz").expect(2).err())
        .contains("tinyos-main", "TINYOS_ROOT_DIR");
  }

  @Test
  void aSensorThatTheMoteLacksIsNamed() throws IOException {
    Outcome built =
        launch(
            tree(),
            Checkout.ROOT.resolve("bin/mate"),
            "build",
            Checkout.BOMBILLA,
            "-o",
            "vm",
            "--platform",
            "telosb");
    assertThat(built.expect(1).err()).contains("telosb has no driver for `light`");
    assertThat(
            Outcome.of("flash", "--vm", Checkout.BOMBILLA, "--platform", "micaz").expect(2).err())
        .contains("make micaz install,ID");
  }
}
