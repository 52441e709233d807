package mate.builder;

import static java.util.stream.Collectors.joining;

import mate.vm.Key;
import mate.vm.Option;
import mate.vm.Vm;

/** Emits MateConstants.h. */
final class ConstantsHeader {
  private ConstantsHeader() {}

  static String emit(Vm vm, String origin) {
    CodeWriter out = new CodeWriter(origin);
    out.guarded(
        "BOMBILLA_CONSTANTS_H_INCLUDED",
        () -> {
          Constants.groups(vm).forEach(group -> group(group, out));
          counted(vm, out);
          out.blank();
          out.line("#define MATE_FINGERPRINT 0x" + Long.toHexString(vm.fingerprint()) + "ul");
          out.line("#define MATE_KEYED " + (vm.isKeyed() ? 1 : 0));
          out.line(
              "#define MATE_EACH_AM_TYPE(f) "
                  + Constants.of(vm).stream()
                      .map(Constants.Constant::name)
                      .filter(name -> name.startsWith("AM_"))
                      .map(name -> "f(" + name + ")")
                      .collect(joining(" ")));
          out.line("#define MATE_WHOLE_PROGRAM " + (vm.isWholeProgram() ? 1 : 0));
          out.line("#define MATE_HAS_STORAGE " + (vm.hasStorage() ? 1 : 0));
          out.line("#define MATE_HAS_ROUTING " + (vm.hasRouting() ? 1 : 0));
          out.line("#define MATE_ROUTING_LQI " + (vm.routesByLqi() ? 1 : 0));
          for (Option option : Option.values()) {
            if (option.isSwitch()) {
              out.line("#define MATE_" + option + " " + vm.option(option));
            }
          }
        });
    return out.toString();
  }

  static String emitKey(Key key, String origin) {
    CodeWriter out = new CodeWriter(origin);
    out.guarded(
        "MATE_KEY_H",
        () ->
            out.line(
                "static const uint8_t mateKey[] MATE_IN_FLASH = {" + key.asInitializer() + "};"));
    return out.toString();
  }

  private static void group(Constants.Group group, CodeWriter out) {
    boolean named = !group.type().isEmpty();
    boolean hex = group.type().equals("MateInstruction");
    out.blank();
    out.block(
        named ? "typedef enum {" : "enum {",
        () ->
            group
                .members()
                .forEach(
                    each ->
                        out.line(
                            each.name()
                                + " = "
                                + (hex || each.value() > Short.MAX_VALUE
                                    ? (each.value() < 16 ? "0x0" : "0x")
                                        + Integer.toHexString(each.value())
                                    : Integer.toString(each.value()))
                                + ",")),
        named ? "} " + group.type() + ";" : "};");
  }

  /** What only the nesC compiler can count. */
  private static void counted(Vm vm, CodeWriter out) {
    out.blank();
    out.block(
        "enum {",
        () -> {
          out.line("MATE_LOCK_COUNT = uniqueCount(\"MateLock\"),");
          out.line("BOMB_LOCK_COUNT = MATE_LOCK_COUNT,");
          out.line("// A component that asks for an id of its own gets one past these.");
          out.line(
              "MATE_TAKEN_HANDLERS = uniqueN(\"MateHandlerID\", " + vm.handlers().size() + "),");
        },
        "};");
  }
}
