package mate.cli;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of what {@code run}, {@code sim} and {@code listen} print.
 *
 * @param fields the members of the JSON object, in order: text, numbers, or lists of numbers
 * @param summary the same for people to read
 */
record Event(Map<String, Object> fields, String summary) {
  /** When and where something happened. The mote, the cycle and the date may be unknown. */
  record Stamp(long microseconds, @Nullable Integer mote, long cycle, @Nullable Instant date) {
    Stamp from(int other) {
      return new Stamp(microseconds, other, cycle, date);
    }

    Map<String, Object> start(String event) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("event", event);
      fields.put("time", BigDecimal.valueOf(microseconds, 6));
      if (date != null) {
        fields.put("date", date.toString());
      }
      if (mote != null) {
        fields.put("mote", mote);
      }
      if (cycle != 0) {
        fields.put("cycle", cycle);
      }
      return fields;
    }
  }

  String text(String field) {
    return String.valueOf(fields.getOrDefault(field, ""));
  }
}
