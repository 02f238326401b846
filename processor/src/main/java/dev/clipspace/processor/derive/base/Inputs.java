package dev.clipspace.processor.derive.base;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.JavaType;
import dev.clipspace.processor.model.Lens;
import dev.clipspace.processor.model.Parameter;
import dev.clipspace.processor.model.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The values that formulas read: a constant for a pin, and otherwise a variable. A value that was
 * not given is a variable too; it is missing only if it survives in the result.
 */
public final class Inputs {
  private final Map<Value, Expr> expressions = new HashMap<>();
  private final Map<Value, String> givenNames = new HashMap<>();

  private Inputs() {}

  /** A method's inputs. Its pins must have passed their checks. */
  public static Inputs of(Computation method) {
    Inputs inputs = unfolded(method);
    method
        .lens()
        .ifPresent(
            lens ->
                lens.pins().forEach((v, pin) -> inputs.expressions.put(v, Expr.of(pin.number()))));
    return inputs;
  }

  /** A method's inputs with its pins as variables, so that even a bad one does no harm. */
  public static Inputs unfolded(Computation method) {
    Inputs inputs = method.lens().map(Inputs::unfolded).orElseGet(Inputs::new);
    for (Parameter parameter : method.parameters()) {
      Value value = parameter.value();
      inputs.givenNames.put(value, parameter.name());
      inputs.expressions.put(
          value, new Expr.Variable(value.toString(), parameter.type().is(JavaType.INT)));
    }
    return inputs;
  }

  /** Only the pins of a lens, as variables. */
  public static Inputs unfolded(Lens lens) {
    Inputs inputs = new Inputs();
    lens.pins().keySet().forEach(value -> inputs.givenNames.put(value, value.toString()));
    return inputs;
  }

  public boolean has(Value value) {
    return givenNames.containsKey(value);
  }

  public boolean hasAny(List<Value> values) {
    return values.stream().anyMatch(this::has);
  }

  public Expr get(Value value) {
    Expr known = expressions.get(value);
    return known != null ? known : new Expr.Variable(value.toString());
  }

  /** What the user calls it. */
  public String nameOf(Value value) {
    return givenNames.getOrDefault(value, value.toString());
  }

  public Vector point(List<Value> xyz) {
    return Vector.point(get(xyz.get(0)), get(xyz.get(1)), get(xyz.get(2)));
  }

  public List<Expr> get(List<Value> values) {
    return values.stream().map(this::get).toList();
  }

  public Expr pixelsAcross() {
    return oneIfEmpty(get(Value.VIEWPORT_WIDTH)).named("pixelsAcross");
  }

  public Expr pixelsDown() {
    return oneIfEmpty(get(Value.VIEWPORT_HEIGHT)).named("pixelsDown");
  }

  /** {@code aspect}, or else the viewport's. */
  public Expr aspect() {
    return !has(Value.ASPECT) && hasAny(Value.VIEWPORT)
        ? pixelsAcross().over(pixelsDown())
        : get(Value.ASPECT);
  }

  private static Expr oneIfEmpty(Expr size) {
    return size.isAbove(ZERO).select(size, ONE);
  }
}
