package dev.clipspace.processor.twin.uniform;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.expr.Apply;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Op;
import dev.clipspace.processor.twin.code.Node;
import dev.clipspace.processor.twin.code.Type;
import dev.clipspace.processor.twin.vector.HeldReads;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Notes which terms the twins would like to read together. The code that is built against it is
 * thrown away, and built again once there is a {@link Layout}.
 */
public final class Wishes implements HeldReads {
  final Terms terms;
  final Set<List<Expr>> vectors = new LinkedHashSet<>();
  final Set<List<List<Expr>>> matrices = new LinkedHashSet<>();

  public Wishes(Terms terms) {
    this.terms = terms;
  }

  @Override
  public boolean isTerm(Expr expression) {
    return terms.isTerm(expression);
  }

  @Override
  public Node read(List<Expr> lanes) {
    vectors.add(lanes.stream().map(Wishes::asNumber).toList());
    return new Node.Read(isCondition(lanes.get(0)) ? Type.BOOL : Type.ofFloats(lanes.size()), "");
  }

  /** The columns are then wished for one by one, in case the matrix does not fit. */
  @Override
  public Optional<Node> matrix(List<List<Expr>> columns) {
    matrices.add(columns);
    return Optional.empty();
  }

  static boolean isCondition(Expr term) {
    return term instanceof Apply apply && apply.op().isCondition();
  }

  /** A condition is stored as 1 or 0, and serves its opposite too. */
  static Expr asNumber(Expr term) {
    if (!isCondition(term)) {
      return term;
    }
    return (term.is(Op.NOT) ? term.not() : term).select(ONE, ZERO);
  }
}
