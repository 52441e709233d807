package mate.firmware;

import java.util.List;
import java.util.Locale;
import mate.description.Element;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Diagnostics;
import mate.vm.Option;
import mate.vm.Vm;

/** Whether a VM suits a platform. */
public final class Fit {
  /**
   * RAM kept free for the C stack, interrupts included. docs/performance.md has the measured depth.
   */
  public static final int STACK_BYTES = 256;

  private Fit() {}

  static void checkDrivers(Vm vm, Platform platform, Diagnostics diagnostics) {
    for (Element part : vm.parts().toList()) {
      List<String> platforms =
          List.of(
              part.value("platforms")
                  .orElse(platform.target())
                  .toLowerCase(Locale.ROOT)
                  .split("\\s+"));
      if (!platforms.contains(platform.target())) {
        diagnostics.add(
            Diagnostic.error(
                    Code.FIRMWARE,
                    part.spanOf("name"),
                    platform + " has no driver for `" + part.require("name") + "`")
                .help(
                    "leave it or its board out of the VM, or build for "
                        + String.join(" or ", platforms)));
      }
    }
    int needed = 2 * vm.layouts().bankSize();
    if (vm.hasStorage() && needed > platform.storage()) {
      diagnostics.add(
          Diagnostic.error(
                  Code.FIRMWARE,
                  "two copies of the code need "
                      + needed
                      + " bytes of storage, and "
                      + platform
                      + " has "
                      + platform.storage())
              .help("lower CAPSULE_SIZE, leave out a context, or do without PERSIST and commit()"));
    }
  }

  static void checkSize(Vm vm, Platform platform, Firmware.Size size) {
    Firmware.Size room = platform.capacity();
    if (size.flash() > room.flash()) {
      throw Diagnostic.error(
              Code.FIRMWARE,
              vm.name()
                  + " needs "
                  + size.flash()
                  + " bytes of flash, and "
                  + platform
                  + " has "
                  + room.flash())
          .help(
              "leave out functions that the scripts do not call; `send` and the sensors are the"
                  + " largest")
          .failure();
    }
    int excess = size.ram() + STACK_BYTES - room.ram();
    if (excess > 0) {
      int capsules = vm.storeCapsules();
      throw Diagnostic.error(
              Code.FIRMWARE,
              vm.name()
                  + " needs "
                  + size.ram()
                  + " bytes of RAM and "
                  + STACK_BYTES
                  + " for the C stack, and "
                  + platform
                  + " has "
                  + room.ram())
          .note(
              "each byte of CAPSULE_SIZE (now "
                  + vm.option(Option.CAPSULE_SIZE)
                  + ") takes "
                  + capsules
                  + ", and each context takes more than one capsule")
          .note(
              "each entry of BUF_LEN (now "
                  + vm.option(Option.BUF_LEN)
                  + ") takes at least "
                  + 2 * vm.slots("buffer")
                  + ", and each of OPDEPTH (now "
                  + vm.option(Option.OPDEPTH)
                  + ") takes "
                  + 3 * vm.contexts().size())
          .help(
              "save "
                  + excess
                  + " bytes: lower CAPSULE_SIZE by "
                  + (excess + capsules - 1) / capsules
                  + ", or leave out a context"
                  + (vm.hasRouting() ? " or `send`" : ""))
          .failure();
    }
  }
}
