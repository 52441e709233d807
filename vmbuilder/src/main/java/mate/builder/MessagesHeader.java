package mate.builder;

import mate.vm.Vm;
import mate.wire.Layout;

/** Emits MateMessages.h: each message layout as a nesC network structure. */
final class MessagesHeader {
  private MessagesHeader() {}

  static String emit(Vm vm, String origin) {
    CodeWriter out = new CodeWriter(origin);
    out.guarded(
        "MATE_MESSAGES_H",
        () -> {
          for (Layout layout : vm.layouts().all()) {
            out.blank();
            out.block(
                "typedef nx_struct {",
                () -> layout.fields().forEach(field -> out.line(declaration(field))),
                "} " + layout.struct() + ";");
          }
          out.blank();
          out.line("typedef " + vm.routingHeader().struct() + " MateRoutingHeader;");
        });
    return out.toString();
  }

  private static String declaration(Layout.Field field) {
    String type =
        (field.type().signed() ? "nxle_int" : "nxle_uint") + 8 * field.type().size() + "_t";
    return type + " " + field.name() + (field.array() ? "[" + field.count() + "];" : ";");
  }
}
