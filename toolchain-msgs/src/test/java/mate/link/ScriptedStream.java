package mate.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import mate.wire.Bytes;

/** A byte stream in simulated time, whose other end is a list of prepared answers. */
final class ScriptedStream implements ByteStream {
  final List<Bytes> written = new ArrayList<>();
  final Deque<Bytes> answers = new ArrayDeque<>();
  final Deque<Bytes> incoming = new ArrayDeque<>();
  final List<Integer> speeds = new ArrayList<>();
  private long now;

  @Override
  public void setSpeed(int baud) {
    speeds.add(baud);
  }

  @Override
  public Bytes read(long timeoutMs) {
    now += incoming.isEmpty() ? timeoutMs : 0;
    return incoming.isEmpty() ? Bytes.EMPTY : incoming.remove();
  }

  @Override
  public void write(Bytes bytes) {
    written.add(bytes);
    if (!answers.isEmpty()) {
      incoming.add(answers.remove());
    }
  }

  @Override
  public long nowMs() {
    return now;
  }

  @Override
  public void close() {}
}
