package mate.inject;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mate.script.Program;
import mate.vm.Key;
import mate.vm.Vm;
import mate.wire.AmType;
import mate.wire.Bytes;
import mate.wire.Crc16;
import mate.wire.Layout;
import mate.wire.Layouts;
import mate.wire.Packet;

/**
 * One handler's code, ready to travel.
 *
 * <pre>| options:16 | dataSize:16 | code ... | fingerprint:32 | companions | tag:16 | check |</pre>
 *
 * The check covers the version, the capsule's number, and all that comes before it. For a mote of
 * Maté 2.2 the image ends with the code, and there is no tag.
 */
public record Capsule(int number, long version, Bytes image, OptionalInt tag) {

  /** A capsule that is injected alone. */
  public static Capsule of(Vm vm, int number, long version, Bytes code) {
    return of(vm, number, version, code, Set.of(), tagOf(version, code));
  }

  /** One tag for all of them, so that of two programs with one version, one wins whole. */
  public static List<Capsule> allOf(Vm vm, Program program, long version) {
    Set<Integer> numbers =
        program.parts().stream().map(part -> part.handler().id()).collect(Collectors.toSet());
    int tag =
        tagOf(
            version,
            program.parts().stream()
                .map(part -> part.code().bytes())
                .reduce(Bytes.EMPTY, Bytes::plus));
    return program.parts().stream()
        .map(part -> of(vm, part.handler().id(), version, part.code().bytes(), numbers, tag))
        .toList();
  }

  private static int tagOf(long version, Bytes code) {
    return Crc16.of(Layouts.SEALED_NAME.builder().set("version", version).build().plus(code));
  }

  private static Capsule of(
      Vm vm, int number, long version, Bytes code, Set<Integer> companions, int tag) {
    Layout seal = vm.layouts().seal();
    BitSet set = new BitSet();
    companions.forEach(set::set);
    Layout.Builder trailer =
        seal.builder()
            .set("fingerprint", vm.fingerprint())
            .set("tag", tag)
            .set("companions", Bytes.of(set.toByteArray()));
    Bytes body = Layouts.IMAGE.builder().set("dataSize", code.length()).build().plus(code);
    if (vm.original()) {
      return new Capsule(number, version, body, OptionalInt.empty());
    }
    Bytes name =
        Layouts.SEALED_NAME.builder().set("version", version).set("capsuleNum", number).build();
    int checkAt = seal.field("check").offset();
    Bytes covered = body.plus(trailer.build().slice(0, checkAt));
    Bytes check =
        vm.key()
            .map(key -> key.sign(AmType.CAPSULE, name.plus(covered), seal.size() - checkAt))
            .orElseGet(
                () -> trailer.set("check", Crc16.of(name.plus(covered))).build().from(checkAt));
    return new Capsule(number, version, covered.plus(check), OptionalInt.of(tag));
  }

  /** Exactly the pieces that the image needs; the last is padded with zeros. */
  public List<Packet> chunks(Vm vm) {
    Layouts layouts = vm.layouts();
    Optional<Key> key = vm.key();
    int size = layouts.chunkSize();
    return IntStream.range(0, layouts.pieces(image.length()))
        .mapToObj(
            piece ->
                layouts
                    .chunk()
                    .builder()
                    .set("version", version)
                    .set("capsuleNum", number)
                    .set("piece", piece)
                    .set("chunk", image.slice(piece * size, (piece + 1) * size))
                    .set("tag", tag.orElse(0))
                    .build())
        .map(
            payload ->
                tag.isPresent() ? payload : payload.slice(0, layouts.chunk().field("tag").offset()))
        .map(
            payload ->
                payload.plus(
                    key.map(each -> each.sign(AmType.CHUNK, payload, Layouts.PACKET_MAC))
                        .orElse(Bytes.EMPTY)))
        .map(payload -> Packet.broadcast(AmType.CHUNK, payload))
        .toList();
  }
}
