package dev.clipspace.processor.twin.uniform;

import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Op;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps infinity out of the uniforms. A shader need not have it, and where it does, 0 times it is
 * NaN. The largest float does all that an infinite far plane must.
 */
public final class Infinities {
  private static final Expr LARGEST = Expr.of(3.4e38);

  private final Map<Expr, Boolean> unbounded = new HashMap<>();

  /** {@code sources} are the held numbers that may be infinite. */
  public Infinities(Collection<? extends Expr> sources) {
    sources.forEach(source -> unbounded.put(source, true));
    unbounded.put(Expr.Special.INFINITY, true);
  }

  /** The term itself, unless it could be infinite. */
  public Expr clamp(Expr term) {
    return isUnbounded(term) ? term.min(LARGEST).max(LARGEST.negate()) : term;
  }

  private boolean isUnbounded(Expr e) {
    Boolean known = unbounded.get(e);
    if (known == null) {
      List<Expr> carriers = e.is(Op.DIVIDE) ? e.arguments().subList(0, 1) : e.arguments();
      known = !e.isCondition() && carriers.stream().anyMatch(this::isUnbounded);
      unbounded.put(e, known);
    }
    return known;
  }
}
