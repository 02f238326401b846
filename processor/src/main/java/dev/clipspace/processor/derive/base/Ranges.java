package dev.clipspace.processor.derive.base;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.diagnostic.Tag;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;

/**
 * Collects the valid ranges of what is given, with the words for a value outside one. Each
 * condition says what must hold, so NaN fails all of them.
 */
public final class Ranges {
  private final Inputs in;
  private final List<Check> checks = new ArrayList<>();

  public Ranges(Inputs in) {
    this.in = in;
  }

  public Inputs inputs() {
    return in;
  }

  public List<Check> checks() {
    return checks;
  }

  /** A check that shows these values. */
  public static Check check(
      Inputs in, Tag tag, String name, List<Value> values, Expr holds, String advice) {
    List<Check.Subject> subjects =
        values.stream().map(value -> new Check.Subject(in.nameOf(value), in.get(value))).toList();
    return new Check(tag, name, subjects, holds, advice);
  }

  /** Two ends of an extent. Their difference is finite only if both are. */
  public void distinct(Value low, Value high, String cause) {
    Expr extent = in.get(high).minus(in.get(low));
    add(
        Tag.EMPTY_VOLUME,
        low + "And" + StringUtils.capitalize(high.toString()),
        List.of(low, high),
        positive(extent.abs()),
        "they must be finite and differ. " + cause);
  }

  public void one(Tag tag, Value value, UnaryOperator<Expr> holds, String advice) {
    if (in.has(value)) {
      add(tag, value.toString(), List.of(value), holds.apply(in.get(value)), advice);
    }
  }

  /** Adds the check if all its values are given. */
  public void add(Tag tag, String name, List<Value> values, Expr holds, String advice) {
    if (values.stream().allMatch(in::has)) {
      checks.add(check(in, tag, name, values, holds, advice));
    }
  }

  public static Expr positive(Expr value) {
    return value.isAbove(ZERO).and(value.isBelow(Expr.Special.INFINITY));
  }

  public static Expr between(double low, Expr value, double high) {
    return value.isAbove(Expr.of(low)).and(value.isBelow(Expr.of(high)));
  }
}
