package dev.clipspace.processor.twin.uniform;

import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Op;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Finds the terms of some formulas: the subexpressions that Java can work out from held values
 * alone. One that also depends on the index is a table, with an entry for each value of it.
 */
public final class Terms {
  private static final int HELD = 1;
  private static final int INDEXED = 2;
  private static final int LEFT_TO_SHADER = 4;

  private final Predicate<Expr.Variable> isHeld;
  private final Expr index;
  private final Map<Expr, Integer> known = new HashMap<>();

  public Terms(Predicate<Expr.Variable> isHeld, Expr index) {
    this.isHeld = isHeld;
    this.index = index;
  }

  Expr index() {
    return index;
  }

  /** A shader takes an absolute value for free, and may well have the signed one already. */
  boolean isTerm(Expr e) {
    if (e.is(Op.NEGATE) || e.is(Op.NOT)) {
      return isTerm(e.arguments().get(0));
    }
    return (traits(e) & ~INDEXED) == HELD && !e.is(Op.ABS) && !scalesATable(e);
  }

  boolean isTable(Expr e) {
    return (traits(e) & INDEXED) != 0;
  }

  /** Whether any of them depends on a held value. */
  public boolean anyIn(List<Expr> results) {
    return results.stream().anyMatch(e -> (traits(e) & HELD) != 0);
  }

  /** One product in the shader saves a table for each of the many things that a table scales. */
  private boolean scalesATable(Expr e) {
    if (!e.is(Op.MULTIPLY) || !isTable(e)) {
      return false;
    }
    Expr a = e.arguments().get(0);
    Expr b = e.arguments().get(1);
    return traits(a) == HELD || traits(b) == HELD || scalesATable(a) || scalesATable(b);
  }

  private int traits(Expr e) {
    Integer traits = known.get(e);
    if (traits == null) {
      int all = 0;
      if (e instanceof Expr.Variable variable) {
        all = variable.equals(index) ? INDEXED : isHeld.test(variable) ? HELD : LEFT_TO_SHADER;
      }
      for (Expr argument : e.arguments()) {
        all |= traits(argument);
      }
      known.put(e, all);
      return all;
    }
    return traits;
  }
}
