package mate.wire;

import java.util.Optional;

/** A buffer that travelled up the collection tree, and the mote that sent it. */
public record RoutedData(int origin, BufferData buffer) {
  /** The 7-byte header makes the length odd and the 10-byte one even, unless it was padded. */
  public static Optional<RoutedData> decode(Bytes payload) {
    boolean odd = payload.length() % 2 == 1;
    return behind(odd ? Layouts.ROUTE : Layouts.ROUTE_LQI, payload)
        .or(() -> behind(odd ? Layouts.ROUTE_LQI : Layouts.ROUTE, payload));
  }

  private static Optional<RoutedData> behind(Layout header, Bytes payload) {
    if (payload.length() < header.size()) {
      return Optional.empty();
    }
    return BufferData.decode(payload.from(header.size()))
        .map(buffer -> new RoutedData(header.get(payload, "originaddr"), buffer));
  }
}
