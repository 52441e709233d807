package mate.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import mate.link.Link;
import mate.wire.Packet;

/** Shows each received packet to a listener too, so that no reading is lost during an injection. */
record TappedLink(Link link, Consumer<Packet> listener) implements Link {
  @Override
  public void send(Packet packet) throws IOException {
    link.send(packet);
  }

  @Override
  public Optional<Packet> receive(long timeoutMs) throws IOException {
    Optional<Packet> packet = link.receive(timeoutMs);
    packet.ifPresent(listener);
    return packet;
  }

  @Override
  public void noteUnanswered() {
    link.noteUnanswered();
  }

  @Override
  public long nowMs() {
    return link.nowMs();
  }

  @Override
  public long dropped() {
    return link.dropped();
  }

  @Override
  public void close() {
    link.close();
  }
}
