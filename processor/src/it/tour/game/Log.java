package game;

import java.util.Arrays;

/** Lines of a label, a colon, and numbers or words. */
final class Log {
  private final StringBuilder text = new StringBuilder();

  void numbers(String label, double... values) {
    text.append(label).append(':');
    for (double value : values) {
      text.append(' ').append(value);
    }
    text.append('\n');
  }

  void floats(String label, float... values) {
    double[] wide = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      wide[i] = values[i];
    }
    numbers(label, wide);
  }

  void indices(String label, int count, int[] values) {
    words(label, Arrays.toString(Arrays.copyOf(values, count)));
  }

  void words(String label, Object value) {
    text.append(label).append(": ").append(value).append('\n');
  }

  /** The first word of the message, as each platform prints the number after it in its own way. */
  void refusal(String label, Runnable call) {
    try {
      call.run();
      words(label, "accepted");
    } catch (IllegalArgumentException | IllegalStateException e) {
      words(label, "refused " + e.getMessage().split(" ", -1)[0]);
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
