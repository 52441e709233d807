package mate.logger;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import mate.wire.AmType;
import mate.wire.BufferData;
import mate.wire.Packet;
import mate.wire.RoutedData;

/**
 * The contents of one buffer that a script sent.
 *
 * @param time when it reached this computer
 * @param route the function that sent it
 * @param origin the mote that sent it; only {@code send} tells that
 * @param type {@code INTEGER}, a sensor's type such as {@code MSBPHOTO}, or {@code NONE} if empty
 * @param values the entries, from -32768 to 32767
 */
public record Reading(
    Instant time, Route route, OptionalInt origin, String type, List<Integer> values) {
  /** How a buffer reached the computer. */
  public enum Route {
    /** {@code uart()} on the attached mote. */
    UART,
    /** {@code bcast()}, overheard by a gateway. */
    BROADCAST,
    /** {@code send()} or {@code send_lqi()}, up the collection tree. */
    ROUTED
  }

  /** Makes a reading with its own copy of the values. */
  public Reading {
    values = List.copyOf(values);
  }

  static Optional<Reading> of(Packet packet, Instant time) {
    if (packet.is(AmType.ROUTE)) {
      return RoutedData.decode(packet.payload())
          .map(
              data ->
                  new Reading(
                      time,
                      Route.ROUTED,
                      OptionalInt.of(data.origin()),
                      data.buffer().type(),
                      data.buffer().values()));
    }
    Route route = packet.is(AmType.UART) ? Route.UART : Route.BROADCAST;
    return BufferData.decode(packet.payload())
        .filter(data -> packet.is(AmType.UART) || packet.is(AmType.BROADCAST))
        .map(data -> new Reading(time, route, OptionalInt.empty(), data.type(), data.values()));
  }
}
