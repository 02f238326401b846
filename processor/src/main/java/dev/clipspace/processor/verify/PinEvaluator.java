package dev.clipspace.processor.verify;

import dev.clipspace.processor.derive.Deriver;
import dev.clipspace.processor.expr.Apply;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.Lens;

/**
 * Runs a precondition on pins as the generated code would on arguments: in doubles, NaN and all.
 */
record PinEvaluator(Lens lens) {

  boolean holds(Expr condition) {
    Apply test = (Apply) condition;
    Expr a = test.arguments().get(0);
    Expr b = test.arguments().get(test.arguments().size() - 1);
    return switch (test.op()) {
      case AND -> holds(a) && holds(b);
      case LESS -> number(a) < number(b);
      default -> throw new IllegalArgumentException("no check of a pin uses " + test.op());
    };
  }

  Lens.Pin pin(Expr variable) {
    return Deriver.VOCABULARY
        .value(((Expr.Variable) variable).name())
        .flatMap(lens::pin)
        .orElseThrow();
  }

  private double number(Expr expression) {
    if (expression instanceof Expr.Constant constant) {
      return constant.value().doubleValue();
    } else if (expression == Expr.Special.INFINITY) {
      return Double.POSITIVE_INFINITY;
    } else if (!(expression instanceof Apply apply)) {
      return pin(expression).number();
    } else {
      double a = number(apply.arguments().get(0));
      return switch (apply.op()) {
        case ABS -> Math.abs(a);
        case SUBTRACT -> a - number(apply.arguments().get(1));
        default -> throw new IllegalArgumentException("no check of a pin uses " + apply.op());
      };
    }
  }
}
