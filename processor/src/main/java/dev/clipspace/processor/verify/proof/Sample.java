package dev.clipspace.processor.verify.proof;

import dev.clipspace.processor.verify.exact.Numbers;
import dev.clipspace.processor.verify.exact.Real;
import dev.clipspace.processor.verify.geometry.Question;
import dev.clipspace.processor.verify.geometry.Values;
import java.util.HashMap;
import java.util.Map;

/** The values of one case: the pins as they are, and an example of each of the others. */
final class Sample implements Values {
  final Numbers numbers;
  private final Map<String, Double> pins;
  private final Examples examples;
  private final Map<String, Real> known = new HashMap<>();

  Sample(Question question, Map<String, Double> pins, Case kind, boolean symbolic) {
    this.numbers = new Numbers(symbolic);
    this.pins = pins;
    this.examples = new Examples(question, pins, kind, this);
  }

  @Override
  public Real get(String name) {
    Real value = known.get(name);
    if (value == null) {
      Double pin = pins.get(name);
      value = pin != null ? numbers.constant(pin) : examples.of(name);
      known.put(name, value);
    }
    return value;
  }

  @Override
  public Real tangent(String angle, boolean half) {
    boolean degrees = angle.endsWith("Degrees");
    Double pin = pins.get(angle);
    return pin != null
        ? numbers.pinnedTangent(half ? pin / 2 : pin, degrees)
        : numbers.tangent(half ? get(angle).half() : get(angle), degrees);
  }

  /** What is fixed stays as it is. */
  void set(String name, Real value) {
    if (!pins.containsKey(name)) {
      known.put(name, value);
    }
  }

  /** A number from {@code low} to {@code high} that only the case and the name decide. */
  double spread(String name, double low, double high) {
    return examples.spread(name, low, high);
  }
}
