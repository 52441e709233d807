package mate.assembly;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import mate.wire.Bytes;

/** Assembled code, and the source line of each run of it, by the offset where the run starts. */
public record Bytecode(Bytes bytes, NavigableMap<Integer, Integer> lines) {
  public OptionalInt lineAt(int offset) {
    Map.Entry<Integer, Integer> run = lines.floorEntry(offset);
    return run == null ? OptionalInt.empty() : OptionalInt.of(run.getValue());
  }
}
