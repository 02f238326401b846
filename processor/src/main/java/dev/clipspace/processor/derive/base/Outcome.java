package dev.clipspace.processor.derive.base;

import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What an operation computes.
 *
 * @param summary one sentence for the generated documentation, without its verb
 * @param parts what is written, in this order
 * @param returned what is returned: a number or a condition
 */
public record Outcome(
    String summary, List<Part> parts, Optional<Expr> returned, List<Check> checks) {

  /** One or more vectors of {@code width} numbers; or, with width 16, a matrix row by row. */
  public record Part(String name, int width, List<Expr> values) {
    public boolean isMatrix() {
      return width == 16;
    }

    public int count() {
      return values.size() / width;
    }

    public static Part of(String name, Matrix matrix) {
      return new Part(name, 16, matrix.entries());
    }

    public static Part of(String name, Vector vector) {
      return new Part(name, 3, vector.xyz());
    }
  }

  public static Outcome writing(String summary, Part... parts) {
    return new Outcome(summary, List.of(parts), Optional.empty(), List.of());
  }

  public static Outcome returning(String summary, Expr value) {
    return new Outcome(summary, List.of(), Optional.of(value), List.of());
  }

  public Outcome alsoReturning(String what, Expr value) {
    return new Outcome(summary + " " + what, parts, Optional.of(value), checks);
  }

  public Outcome alsoWriting(Part part) {
    List<Part> all = new ArrayList<>(parts);
    all.add(part);
    return new Outcome(summary, all, returned, checks);
  }

  public Outcome withoutParts() {
    return new Outcome(summary, List.of(), returned, checks);
  }

  /** These checks come before the ones so far. Those that pins have settled are dropped. */
  public Outcome after(List<Check> earlier) {
    List<Check> all = new ArrayList<>(earlier);
    all.removeIf(check -> check.condition() == Expr.Special.TRUE);
    all.addAll(checks);
    return new Outcome(summary, parts, returned, all);
  }

  /** Every number that is written, in order. */
  public List<Expr> written() {
    List<Expr> all = new ArrayList<>();
    parts.forEach(part -> all.addAll(part.values()));
    return all;
  }

  /** All that is written or returned. */
  public List<Expr> results() {
    List<Expr> all = written();
    returned.ifPresent(all::add);
    return all;
  }

  /** The results, and then the conditions of the checks. */
  public List<Expr> resultsAndConditions() {
    List<Expr> all = results();
    checks.forEach(check -> all.add(check.condition()));
    return all;
  }

  public Outcome withChecks(List<Check> others) {
    return new Outcome(summary, parts, returned, others);
  }

  /** For a vector that is too short for the whole of its one part. */
  public Outcome firstNumbers(int count) {
    Part part = parts.get(0);
    return new Outcome(
        summary,
        List.of(new Part(part.name(), count, part.values().subList(0, count))),
        returned,
        checks);
  }

  /** The same with each result and each condition rewritten. */
  public Outcome map(UnaryOperator<Expr> change) {
    return new Outcome(
        summary,
        parts.stream()
            .map(
                part ->
                    new Part(
                        part.name(), part.width(), part.values().stream().map(change).toList()))
            .toList(),
        returned.map(change),
        checks.stream()
            .map(check -> check.withCondition(change.apply(check.condition())))
            .toList());
  }
}
