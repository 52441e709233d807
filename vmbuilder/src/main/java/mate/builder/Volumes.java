package mate.builder;

import java.util.Map;
import java.util.stream.IntStream;
import mate.vm.Option;
import mate.vm.Vm;

/** Emits TinyOS's tables of flash volumes, for a VM with storage or Deluge. */
final class Volumes {
  private static final int IMAGE = 65_536;
  private static final int AT45DB_PAGE = 256;
  private static final int STM25P_SECTOR = 65_536;
  private static final int STM25P_LAST_SECTOR = 15;

  private Volumes() {}

  /** A configuration volume keeps two copies of its content, each with a header. */
  static Map<String, String> emit(Vm vm) {
    if (!vm.hasStorage() && vm.option(Option.DELUGE) == 0) {
      return Map.of();
    }
    int pages = 2 * vm.layouts().bankSize() / AT45DB_PAGE + 2;
    return Map.of(
        "volumes-at45db.xml", table(vm, 0, 2 * pages * AT45DB_PAGE),
        "volumes-stm25p.xml", table(vm, STM25P_LAST_SECTOR * STM25P_SECTOR, 2 * STM25P_SECTOR));
  }

  private static String table(Vm vm, int goldenBase, int storage) {
    StringBuilder out = new StringBuilder("<volume_table>\n");
    if (vm.option(Option.DELUGE) != 0) {
      out.append(volume("GOLDENIMAGE", IMAGE, " base=\"" + goldenBase + "\""));
      IntStream.rangeClosed(1, 3).forEach(slot -> out.append(volume("DELUGE" + slot, IMAGE, "")));
    }
    return out.append(vm.hasStorage() ? volume("MATE", storage, "") : "")
        .append("</volume_table>\n")
        .toString();
  }

  private static String volume(String name, int size, String more) {
    return "  <volume name=\"" + name + "\" size=\"" + size + "\"" + more + "/>\n";
  }
}
