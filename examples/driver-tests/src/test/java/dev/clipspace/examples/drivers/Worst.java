package dev.clipspace.examples.drivers;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Keeps the largest error of each kind, for the figures in {@code docs/testing.md}. */
final class Worst {
  private final Map<String, DoubleSummaryStatistics> errors = new TreeMap<>();

  void record(String kind, double error) {
    errors.computeIfAbsent(kind, unused -> new DoubleSummaryStatistics()).accept(error);
  }

  void print() {
    errors.forEach(
        (kind, seen) ->
            System.out.printf(
                Locale.ROOT,
                "%s: at most %.1e over %d numbers%n",
                kind,
                seen.getMax(),
                seen.getCount()));
  }
}
