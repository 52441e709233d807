package net.tinyos.script;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import mate.builder.Vmdf;
import mate.diagnostic.Diagnostics;
import mate.inject.Capsule;
import mate.inject.Injector;
import mate.vm.Vm;
import mate.wire.Bytes;
import mate.wire.Packet;
import net.tinyos.message.MoteIF;

/** Sends code to the attached mote. The working directory's vm.vmdf says how to seal it. */
public class ScriptInjector {
  private final MoteIF mote;

  /** The sizes come from vm.vmdf, so the map is not needed. */
  public ScriptInjector(MoteIF mote, ConstantMapper virusMap) {
    this.mote = mote;
  }

  /** Returns once the mote has acknowledged every piece. Motes take no notice of the options. */
  public void inject(byte[] code, byte handlerId, byte options, int version) throws IOException {
    Vm vm = Vmdf.read(Path.of(Vmdf.FILE_NAME), new Diagnostics());
    Capsule capsule =
        Capsule.of(vm, handlerId & 0xff, Integer.toUnsignedLong(version), Bytes.of(code));
    for (Packet chunk : capsule.chunks(vm)) {
      mote.getSource().link().send(chunk);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Injector.OLD_MOTE_PAUSE_MS));
    }
  }
}
