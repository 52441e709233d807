package mate.inject;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import mate.link.Link;
import mate.link.LinkException;
import mate.script.Program;
import mate.script.Programs;
import mate.script.ProgramsFile;
import mate.vm.Vm;
import mate.wire.AmType;
import mate.wire.Bytes;
import mate.wire.ErrorCause;
import mate.wire.ErrorReport;
import mate.wire.Layout;
import mate.wire.Layouts;
import mate.wire.Packet;
import mate.wire.Verdict;

/** Installs a program on the attached mote, from where it spreads. */
public final class Injector {
  /** A mote of Maté 2.2 has one buffer, and needs this long to be done with a chunk. */
  public static final int OLD_MOTE_PAUSE_MS = 100;

  private static final Bytes WITH_IDENTITY = Bytes.of(new byte[1]);
  private static final String OTHER_VM_ADVICE =
      "give --vm the VM that is on the mote, or flash the mote with this one";
  private static final int ROUNDS = 3;
  private static final int ASKS = 4;
  private static final int REPLY_WAIT_MS = 500;

  private final Vm vm;
  private final Link link;
  private final List<ErrorReport> errors = new ArrayList<>();

  public Injector(Vm vm, Link link) {
    this.vm = vm;
    this.link = link;
  }

  /** The version of each capsule that the mote runs. */
  public List<Long> askVersions() throws IOException {
    return versionsIn(askForVector());
  }

  private Bytes askForVector() throws IOException {
    return vectorIfKnown()
        .orElseThrow(
            () ->
                new LinkException(
                    "the mote does not say which versions it runs",
                    "check that it runs a Maté VM, and not another program"));
  }

  /** A mote of Maté 2.2 does not answer in the middle of a download, nor through a gateway. */
  public Optional<List<Long>> versionsIfKnown() throws IOException {
    Optional<Bytes> vector = vectorIfKnown();
    return vector.isEmpty() ? Optional.empty() : Optional.of(versionsIn(vector.get()));
  }

  private Optional<Bytes> vectorIfKnown() throws IOException {
    // An answer to an earlier question may still be waiting.
    await(packet -> false, 1);
    for (int ask = 0; ask < ASKS; ask++) {
      link.send(
          Packet.broadcast(AmType.VERSION_REQUEST, vm.original() ? Bytes.EMPTY : WITH_IDENTITY));
      Optional<Packet> reply = await(packet -> packet.is(AmType.VERSION), REPLY_WAIT_MS);
      if (reply.isPresent()) {
        return reply.map(Packet::payload);
      }
      link.noteUnanswered();
    }
    return Optional.empty();
  }

  private List<Long> versionsIn(Bytes payload) throws LinkException {
    Layout layout = vm.layouts().versions();
    if (payload.length() != layout.field("versions").end()
        && payload.length() != layout.size()
        && payload.length() != layout.size() + (vm.isKeyed() ? Layouts.PACKET_MAC : 0)) {
      throw new LinkException(
          "the mote runs another VM: it has "
              + payload.length() / 4
              + " handlers, and "
              + vm.name()
              + " has "
              + vm.capsules().size(),
          OTHER_VM_ADVICE);
    }
    return vm.capsules().stream()
        .map(handler -> layout.get(payload, "versions", handler.id()))
        .toList();
  }

  /** One version for the whole program, above any that the mote or the record knows. */
  public static long nextVersion(Program program, List<Long> onMote, Programs onRecord)
      throws LinkException {
    long highest = 0;
    for (Program.Part part : program.parts()) {
      long recorded = onRecord.of(part.handler()).map(Programs.Entry::highestSent).orElse(0L);
      highest = Math.max(highest, Math.max(recorded, onMote.get(part.handler().id())));
    }
    if (highest >= Programs.LAST_VERSION) {
      throw new LinkException(
          "the version numbers are used up",
          "flash the motes afresh, and delete " + ProgramsFile.NAME);
    }
    return highest + 1;
  }

  /** Returns once the mote has confirmed that it runs all of the program. */
  public void install(Program program, long version) throws IOException {
    List<Capsule> capsules = Capsule.allOf(vm, program, version);
    if (vm.original()) {
      for (Capsule capsule : capsules) {
        installOnOldMote(capsule);
      }
      return;
    }
    for (int round = 0; round < ROUNDS; round++) {
      boolean live = false;
      for (Capsule capsule : capsules) {
        live = send(capsule, round == ROUNDS - 1);
      }
      errors.clear();
      if (live) {
        return;
      }
      // A gateway passes on no verdicts, and one may be lost.
      Bytes vector = askForVector();
      List<Long> running = versionsIn(vector);
      List<Integer> orders =
          capsules.stream()
              .map(capsule -> compare(running.get(capsule.number()), vector, capsule))
              .toList();
      if (orders.stream().allMatch(order -> order == 0)) {
        return;
      }
      if (orders.stream().anyMatch(order -> order > 0)) {
        throw new LinkException(
            "newer code reached the mote during this injection", "inject again");
      }
    }
    throw new LinkException(
        "the mote did not confirm the new code", "check the cable, and inject again");
  }

  /** Another PC may have sent other code under the same version, which only the tag shows. */
  private int compare(long running, Bytes vector, Capsule sent) {
    Layout layout = vm.layouts().versions();
    return running != sent.version() || vector.length() < layout.size()
        ? Long.compare(running, sent.version())
        : Long.compare(layout.get(vector, "tag", sent.number()), sent.tag().orElse(0));
  }

  /** Such a mote takes one capsule at a time, and loses pieces that come while it is responding. */
  private void installOnOldMote(Capsule capsule) throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      for (Packet chunk : capsule.chunks(vm)) {
        errors.clear();
        link.send(chunk);
        await(packet -> false, OLD_MOTE_PAUSE_MS);
      }
      if (versionsIfKnown()
          .filter(running -> running.get(capsule.number()) == capsule.version())
          .isPresent()) {
        return;
      }
    }
    throw new LinkException(
        "the code was sent, but the mote did not confirm it",
        "behind a gateway it cannot, and the code may well be running; otherwise reset the mote and"
            + " inject again");
  }

  /**
   * The mote judges one capsule at a time, so the next waits for its verdict. Says if it is live.
   */
  private boolean send(Capsule capsule, boolean lastRound) throws IOException {
    for (Packet chunk : capsule.chunks(vm)) {
      link.send(chunk);
    }
    Layout layout = Layouts.VERDICT;
    Optional<Packet> answer =
        await(
            packet ->
                packet.is(AmType.VERDICT)
                    && packet.payload().length() >= layout.size()
                    && layout.get(packet.payload(), "capsuleNum") == capsule.number()
                    && layout.get(packet.payload(), "version", 0) == capsule.version(),
            REPLY_WAIT_MS + 2L * capsule.image().length());
    if (answer.isEmpty()) {
      return false;
    }
    Bytes message = answer.get().payload();
    Verdict verdict = Verdict.of(layout.get(message, "reason")).orElse(Verdict.BAD_SEAL);
    if (verdict == Verdict.RUNNING
        || verdict == Verdict.ACCEPTED
        || (verdict == Verdict.BAD_SEAL && !lastRound)) {
      return verdict == Verdict.RUNNING;
    }
    String problem =
        "the mote refused " + vm.capsules().get(capsule.number()).key() + ": " + verdict.meaning();
    if (verdict == Verdict.BAD_CODE) {
      throw new LinkException(
          problem
              + " ("
              + ErrorCause.nameOf(layout.get(message, "cause"))
              + " at byte "
              + layout.get(message, "instruction")
              + ")",
          "`mate compile --format asm` shows the instruction at that byte");
    }
    if (verdict == Verdict.BAD_SEAL && vm.isKeyed()) {
      throw new LinkException(
          problem + ", so it was signed with the wrong key",
          "use the key that the mote was flashed with");
    }
    throw new LinkException(problem, OTHER_VM_ADVICE);
  }

  private void checkIdentity(Packet packet) throws LinkException {
    Layout layout = Layouts.VERDICT;
    Bytes message = packet.payload();
    if (!packet.is(AmType.VERDICT)
        || message.length() < layout.size()
        || layout.get(message, "reason") != Verdict.IDENTITY.code()) {
      return;
    }
    if (layout.get(message, "version", 0) != vm.fingerprint()) {
      throw new LinkException(
          "the mote refuses code for " + vm.name() + ": it runs another VM", OTHER_VM_ADVICE);
    }
    if ((layout.get(message, "cause") != 0) != vm.isKeyed()) {
      throw new LinkException(
          vm.isKeyed()
              ? "the mote has no key, and this VM signs its code with one"
              : "the mote refuses code that is not signed with its key",
          "give --vm a VM with the same KEY_FILE as the mote's");
    }
  }

  /** The errors that the mote has reported since the install, or reports within this time. */
  public List<ErrorReport> errorsWithin(long ms) throws IOException {
    if (errors.isEmpty()) {
      await(packet -> packet.is(AmType.ERROR), ms);
    }
    return errors.stream().distinct().toList();
  }

  private Optional<Packet> await(Predicate<Packet> wanted, long ms) throws IOException {
    long deadline = link.nowMs() + ms;
    for (long left = ms; left > 0; left = deadline - link.nowMs()) {
      Optional<Packet> packet = link.receive(left);
      packet.flatMap(ErrorReport::in).ifPresent(errors::add);
      if (packet.isPresent()) {
        checkIdentity(packet.get());
      }
      if (packet.filter(wanted).isPresent()) {
        return packet;
      }
    }
    return Optional.empty();
  }
}
