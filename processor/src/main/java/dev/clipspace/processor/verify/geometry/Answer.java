package dev.clipspace.processor.verify.geometry;

import dev.clipspace.processor.verify.exact.Real;
import java.util.List;

/**
 * What a call must give.
 *
 * @param written the numbers, of which a destination may take only the first
 * @param returned the values that it may return, with 1 for true; empty if it may return anything
 */
public record Answer(List<Real> written, List<Real> returned) {
  static Answer writing(List<Real> numbers) {
    return new Answer(numbers, List.of());
  }

  static Answer returning(Real number) {
    return new Answer(List.of(), List.of(number));
  }
}
