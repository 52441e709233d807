package mate.vm;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The simulator's numbers for an MDA300's inputs. They lie below the types of readings. */
public enum BoardInput {
  ADC(2, 13),
  PIN(16, 6);

  private final int first;
  private final int count;

  BoardInput(int first, int count) {
    this.first = first;
    this.count = count;
  }

  /** Takes a name such as adc12 or pin0. */
  public static Optional<Integer> named(String name) {
    return Arrays.stream(values())
        .flatMap(
            kind ->
                IntStream.range(0, kind.count)
                    .filter(i -> name.equalsIgnoreCase(kind.name() + i))
                    .mapToObj(i -> kind.first + i))
        .findFirst();
  }

  public int first() {
    return first;
  }

  public int count() {
    return count;
  }
}
