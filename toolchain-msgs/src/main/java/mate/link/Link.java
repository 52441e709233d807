package mate.link;

import java.io.IOException;
import java.util.Optional;
import mate.wire.Packet;

/** A two-way packet connection to one mote. One thread may send while another receives. */
public interface Link extends AutoCloseable {
  /** Returns once the other end has the packet, as far as the link can tell. */
  void send(Packet packet) throws IOException;

  /** Gives the next packet, or nothing if none comes in time. */
  Optional<Packet> receive(long timeoutMs) throws IOException;

  /** Says that the mote took a request and did not answer, so a guess about it may be wrong. */
  default void noteUnanswered() {}

  /** The clock that this link's time-outs follow: simulated for a simulated mote. */
  long nowMs();

  /** How many damaged or malformed frames have been discarded. */
  long dropped();

  @Override
  void close();
}
