package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import java.util.ArrayList;
import java.util.List;

/** {@code PLANES}. Near and far come from the distances themselves, not from the matrix. */
final class Planes implements Formula {

  private static final Operation OPERATION = new Operation("PLANES", Output.NUMBERS, List.of());

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    List<Expr> numbers = new ArrayList<>();
    of(p).forEach(plane -> numbers.addAll(plane.equation().xyzw()));
    return Outcome.writing(
            "The left, right, bottom, top, near and far planes, with unit normals that point in.",
            new Part("planes", 4, numbers))
        .after(p.view.checks(true));
  }

  /**
   * A side of the volume.
   *
   * @param equation in the caller's space, with a unit normal
   * @param terms the size of what the view adds to the equation's constant, which may cancel it
   */
  record Plane(String name, Vector equation, Expr terms) {}

  static List<Plane> of(Projector p) {
    Matrix picture = p.toPicture(p.depth.pastNear());
    Vector w = picture.row(3);
    Expr always = Expr.Special.TRUE;
    return List.of(
        plane(p, "left", w.plus(picture.row(0)), always),
        plane(p, "right", w.minus(picture.row(0)), always),
        plane(p, "bottom", w.plus(picture.row(1)), always),
        plane(p, "top", w.minus(picture.row(1)), always),
        plane(p, "near", p.handed(p.depth.nearPlane()), always),
        plane(p, "far", p.handed(p.depth.farPlane()), p.depth.hasFarPlane()));
  }

  private static Plane plane(Projector p, String name, Vector inEyeSpace, Expr exists) {
    Matrix view = p.view.matrix();
    Vector raw = view.transpose().times(inEyeSpace).named(name + "Raw");
    Expr length = raw.lengthSquared().sqrt().named(name + "Length");
    Vector unit = raw.over(length);
    Vector equation =
        new Vector(
            exists.select(unit.x(), ZERO).named(name + "A"),
            exists.select(unit.y(), ZERO).named(name + "B"),
            exists.select(unit.z(), ZERO).named(name + "C"),
            exists.select(unit.w(), ONE).named(name + "D"));
    Expr terms =
        inEyeSpace.withW(ZERO).map(Expr::abs).dot(view.column(3).map(Expr::abs)).over(length);
    return new Plane(name, equation, exists.select(terms, ZERO));
  }
}
