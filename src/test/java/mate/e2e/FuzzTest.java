package mate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mate.firmware.Platform;
import mate.inject.Capsule;
import mate.script.Program;
import mate.simulator.Network;
import mate.simulator.Observation;
import mate.simulator.Topology;
import mate.vm.Instruction;
import mate.vm.Vm;
import mate.wire.AmType;
import mate.wire.Bytes;
import mate.wire.Layout;
import mate.wire.Packet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Feeds the firmware damaged packets and random sealed code, under AddressSanitizer and UBSan,
 * which end the simulator at the first fault. The property mate.effort multiplies the length of the
 * run.
 */
class FuzzTest {
  private static final List<String> SANITIZED =
      List.of("SIM_CFLAGS=-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all");
  private static final String EXTRAS =
      "<FUNCTION NAME=commit><CONTEXT NAME=Start><CONTEXT NAME=Merge><CONTEXT NAME=Resolve><OPTION"
          + " PERSIST=true>";

  private static final String SCHEME_SAMPLE =
      """
      (define data (list '(1 #(2 "ab") . c) (vector 1 (make-string 3)) (let ((n 0)) (lambda v (set! n (cons n v))))))
      (define (receive) (decode (received-msg) (cadr data)))
      (define pair (map (caddr data) (cadr data)))
      (define text (encode (vector 1 "ab")))
      (do ((i 0 (+ i 1))) ((= i 30)) (apply list (reverse data)))
      """;

  private static final String TML_SAMPLE =
      """
      startup Main; shared int a[3];
      token int Sum(int x, int y) { stored int n; return x + y + n++; }
      token int Down(int n) { return n ? subcall Down(n - 1) + light() : 0; }
      token Tree[s](int x) { grelay self(x); greturn(BaseReceive, self, Sum, a[x]); greturn(Sum, self, NULL, 1, 2); }
      token Main() { gemit Tree(1); bcast Down(2); schedule Tree(subcall Sum(0, 1)); timed_schedule Down(9, 3); evict Sum; }
      """;

  /** A VM, and a program for it that lights the green LED. */
  record Target(Path vm, String handler, String good, String sample) {}

  static Stream<Target> targets() throws IOException {
    String sample = Files.readString(Checkout.ROOT.resolve("bench/tinyscript/median.txt"));
    return Stream.of(
        new Target(Checkout.bombillaWith("fuzzed", EXTRAS), "reboot", "led(2);", sample),
        new Target(Checkout.CLASSIC, "reboot", "led(2);", sample),
        new Target(KeyTest.KEYED, "reboot", "led(2);", sample),
        new Target(Checkout.TML, "tokens", "startup Go; token Go() { led(2); }", TML_SAMPLE),
        new Target(Checkout.SCHEME, "once", "(led 2)", SCHEME_SAMPLE),
        new Target(
            Checkout.with(
                Checkout.SCHEME_FLOAT,
                "fuzzed-scheme",
                "<LOAD FILE=mhopfns.vmsf><OPTION CAPSULE_SIZE=400 PERSIST=true>"),
            "once",
            "(led 2)",
            SCHEME_SAMPLE));
  }

  @ParameterizedTest
  @MethodSource("targets")
  void nothingBreaksTheMoteAndGoodCodeAlwaysRecoversIt(Target target) throws IOException {
    int accepted = 0;
    try (Lab lab = new Lab(target.vm(), Network.of(Topology.mesh(2)), Platform.SIM, SANITIZED)) {
      Bytes sample = lab.compile(target.handler(), target.sample()).parts().get(0).code().bytes();
      int capsule = lab.compile(target.handler(), target.good()).parts().get(0).handler().id();
      for (int seed = 0; seed < 40 * Integer.getInteger("mate.effort", 1); seed++) {
        Random random = new Random(seed * 7919L);
        lab.seen.clear();
        for (int i = 0; i < 10; i++) {
          Bytes code =
              random.nextBoolean()
                  ? spoil(sample, random)
                  : lab.vm.isWholeProgram()
                      ? withRandomEnd(sample, lab.vm, random)
                      : randomCode(lab.vm, random);
          lab.send(
              Capsule.of(lab.vm, capsule, lab.injector.askVersions().get(capsule) + 1, code)
                  .chunks(lab.vm));
          lab.pass(0.1);
        }
        accepted += lab.facts(Observation.Installed.class).size();
        packets(
            lab,
            Capsule.of(lab.vm, capsule, 1L << 20, sample).chunks(lab.vm).get(0).payload(),
            random);
        tokens(lab, target, random);
        lab.inject(target.handler(), target.good());
        lab.pass(0.3);
        List<Observation> onBase =
            lab.seen.stream()
                .filter(each -> each.mote() == 0 && each.fact() instanceof Observation.Leds)
                .toList();
        assertThat(onBase.get(onBase.size() - 1).fact())
            .as("seed %d: %s", seed, lab.errors())
            .isEqualTo(new Observation.Leds(2));
      }
    }
    assertThat(accepted).as("random capsules that ran").isGreaterThan(40);
  }

  private static Bytes spoil(Bytes good, Random random) {
    byte[] bytes = good.toArray();
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length != 0; edits--) {
      int at = random.nextInt(bytes.length);
      bytes[at] =
          (byte) (random.nextBoolean() ? random.nextInt() : bytes[at] + random.nextInt(5) - 2);
    }
    return Bytes.of(bytes);
  }

  /**
   * Mostly well-formed instructions with small operands, so that much of it passes the verifier.
   */
  private static Bytes randomCode(Vm vm, Random random) {
    List<Instruction> all = vm.instructions();
    ByteArrayOutputStream code = new ByteArrayOutputStream();
    int depth = 0;
    for (int count = 1 + random.nextInt(20); count > 0; ) {
      Instruction instruction = all.get(random.nextInt(all.size()));
      Instruction.Effect effect =
          Objects.requireNonNullElse(instruction.effect(), new Instruction.Effect(0, 0));
      if (effect.pops() <= depth || random.nextInt(50) == 0) {
        depth += effect.pushes() - effect.pops();
        code.write(
            instruction.opcode()
                + (random.nextInt(4) == 0 ? random.nextInt(instruction.opcodeCount()) : 0));
        IntStream.range(1, instruction.width())
            .forEach(
                unused ->
                    code.write(
                        random.nextInt(3) != 0
                            ? 0
                            : random.nextInt(random.nextBoolean() ? 12 : 256)));
        count--;
      }
    }
    code.write(0);
    return Bytes.of(code.toByteArray());
  }

  /** The top level comes last, so what replaces its last byte runs on all that it has made. */
  private static Bytes withRandomEnd(Bytes sample, Vm vm, Random random) {
    List<Instruction> all = vm.instructions();
    List<Instruction> pushes =
        all.stream().filter(each -> each.description().startsWith("Pushes")).toList();
    ByteArrayOutputStream code = new ByteArrayOutputStream();
    for (int count = 4 + random.nextInt(30); count > 0; count--) {
      List<Instruction> choice = count % 4 == 1 ? all : pushes;
      Instruction instruction = choice.get(random.nextInt(choice.size()));
      code.write(instruction.opcode() + random.nextInt(Math.min(6, instruction.opcodeCount())));
      IntStream.range(1, instruction.width())
          .forEach(unused -> code.write(random.nextInt(random.nextInt(3) == 0 ? 60 : 4)));
    }
    return sample.slice(0, sample.length() - 1).plus(Bytes.of(code.toByteArray()));
  }

  /** A TML mote looks only at packets that carry its program's tag. */
  private static void tokens(Lab lab, Target target, Random random) throws IOException {
    Integer am = lab.vm.runtime().constants().get("AM_TMLMSG");
    if (am == null) {
      return;
    }
    Program program = lab.compile(target.handler(), target.sample());
    long version = lab.injector.askVersions().get(0) + 1;
    int tag = Capsule.allOf(lab.vm, program, version).get(0).tag().orElseThrow();
    lab.injector.install(program, version);
    for (int i = 0; i < 200; i++) {
      byte[] bytes = new byte[8 + random.nextInt(random.nextBoolean() ? 10 : 30)];
      IntStream.range(0, bytes.length)
          .forEach(
              at ->
                  bytes[at] =
                      (byte)
                          (random.nextInt(3) == 0
                              ? random.nextInt(7)
                              : random.nextInt(20) == 0 ? random.nextInt() : 0));
      ByteBuffer.wrap(bytes)
          .order(ByteOrder.LITTLE_ENDIAN)
          .putShort((short) tag)
          .put((byte) (9 + random.nextInt(7)))
          .put((byte) (random.nextInt(8) - 2));
      lab.simulation.hear(
          random.nextInt(2),
          random.nextInt(9),
          new Packet(0xFFFF, am, Bytes.of(bytes), 0, Packet.DEFAULT_GROUP));
      lab.pass(0.02);
    }
  }

  private static void packets(Lab lab, Bytes chunk, Random random) throws IOException {
    List<Bytes> shapes =
        List.of(
            chunk,
            Bytes.fromHex("0100010009000101062002 0700ffff"),
            Bytes.fromHex("010620020700ffff"),
            Bytes.of(new byte[60]));
    List<Layout> layouts = lab.vm.layouts().all();
    for (int i = 0; i < 300; i++) {
      Bytes shape = shapes.get(random.nextInt(shapes.size()));
      int length =
          random.nextBoolean()
              ? shape.length()
              : random.nextBoolean()
                  ? layouts.get(random.nextInt(layouts.size())).size()
                  : random.nextInt(64);
      Packet packet =
          Packet.broadcast(
              AmType.values()[random.nextInt(AmType.values().length)],
              spoil(shape.slice(0, length), random));
      if (random.nextInt(10) == 0 && length <= lab.vm.layouts().payloadLength()) {
        lab.link.send(packet);
      } else {
        lab.simulation.hear(random.nextInt(2), random.nextInt(4) - 1 & 0xFFFF, packet);
      }
      lab.pass(random.nextInt(100) == 0 ? 3 : 0.002);
    }
  }
}
