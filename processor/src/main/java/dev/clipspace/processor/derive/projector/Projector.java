package dev.clipspace.processor.derive.projector;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.CLIP_PLANE;
import static dev.clipspace.processor.model.Value.FAR;
import static dev.clipspace.processor.model.Value.NDC;
import static dev.clipspace.processor.model.Value.NEAR;
import static dev.clipspace.processor.model.Value.PIXEL;

import dev.clipspace.processor.derive.base.Check;
import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Ranges;
import dev.clipspace.processor.derive.depth.CentralDepth;
import dev.clipspace.processor.derive.depth.DepthMap;
import dev.clipspace.processor.derive.depth.ObliqueDepth;
import dev.clipspace.processor.derive.depth.ParallelDepth;
import dev.clipspace.processor.derive.lens.Lenses;
import dev.clipspace.processor.derive.lens.Window;
import dev.clipspace.processor.derive.modifier.Modifiers;
import dev.clipspace.processor.derive.view.View;
import dev.clipspace.processor.diagnostic.Tag;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.ClipSpace;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.LensKind;
import java.util.ArrayList;
import java.util.List;

/**
 * A lens with its modifiers, in a clip space. All operations are written against this.
 *
 * <pre>
 * world --view--&gt; eye --handedness--&gt; (x, y, distance) --window, depth--&gt; picture
 *       --surface rotation, flipY, depth range--&gt; clip
 * </pre>
 */
public final class Projector {
  /** The ways to name a place in the picture. */
  public static final Forms PLACE = Forms.of(NDC).or(PIXEL);

  public final Inputs in;
  public final ClipSpace space;
  public final Window window;
  public final DepthMap depth;
  public final View view;

  /** From the picture to clip x and y. It only swaps and negates, so its transpose undoes it. */
  private final Matrix surface;

  private final Matrix matrix;

  public Projector(LensKind kind, ClipSpace space, Inputs in) {
    this.in = in;
    this.space = space;
    Window lens = Lenses.of(kind).window(in).named("");
    window = Modifiers.apply(lens, in).named("Seen");
    DepthMap upright = upright(kind, in);
    Vector plane = Vector.of(in.get(CLIP_PLANE));
    depth =
        in.hasAny(CLIP_PLANE)
            ? ObliqueDepth.of(upright, lens, in.get(FAR), handed(plane))
            : upright;
    view = new View(in);
    Matrix flip =
        Matrix.ofRows(Vector.X, Vector.Y.times(Expr.of(space.topNdc())), Vector.Z, Vector.W);
    surface = flip.times(Modifiers.surfaceRotation(in));
    matrix = surface.times(toPicture(depth.clipZ(space))).named("projection");
  }

  private static DepthMap upright(LensKind kind, Inputs in) {
    Expr near = in.get(NEAR);
    Expr far = in.get(FAR);
    if (!kind.isParallel()) {
      return new CentralDepth(near, far);
    }
    // A method that is not told both has no reason to think that they are swapped.
    Expr ascending = in.has(NEAR) && in.has(FAR) ? near.isBelow(far) : Expr.Special.TRUE;
    return new ParallelDepth(near, far, ascending.select(ONE, ONE.negate()).named("towardsFar"));
  }

  /** Turns z into distance, or distance into z. */
  public Vector handed(Vector v) {
    return new Vector(v.x(), v.y(), v.z().times(space.forward()), v.w());
  }

  /** From eye space to the picture's x and y, the given row for z, and w. */
  public Matrix toPicture(Vector depthRow) {
    Vector x =
        handed(Vector.X.times(window.x().scale()).plus(depth.w().times(window.x().offset())));
    Vector y =
        handed(Vector.Y.times(window.y().scale()).plus(depth.w().times(window.y().offset())));
    return Matrix.ofRows(
        x.namedUnsigned("scaleX", "skewX", "shearX", "shiftX"),
        y.namedUnsigned("skewY", "scaleY", "shearY", "shiftY"),
        handed(depthRow).namedUnsigned("depthTiltX", "depthTiltY", "depthScale", "depthOffset"),
        handed(depth.w()));
  }

  /** P, from eye space to clip space. */
  public Matrix matrix() {
    return matrix;
  }

  /** The inverse of P: its columns are what the four unit vectors of clip space come from. */
  public Matrix inverse() {
    Matrix inverse =
        Matrix.ofColumns(
            fromClip(Vector.X), fromClip(Vector.Y), fromClip(Vector.Z), fromClip(Vector.W));
    List<Vector> rows = new ArrayList<>(inverse.rows());
    rows.set(0, rows.get(0).namedUnsigned("xPerNdcX", "xPerNdcY", "xPerNdcZ", "xAtCentre"));
    rows.set(1, rows.get(1).namedUnsigned("yPerNdcX", "yPerNdcY", "yPerNdcZ", "yAtCentre"));
    rows.set(2, rows.get(2).namedUnsigned("zPerNdcX", "zPerNdcY", "zPerNdcZ", "zAtCentre"));
    rows.set(3, rows.get(3).namedUnsigned("wPerNdcX", "wPerNdcY", "wPerNdcZ", "wAtCentre"));
    return new Matrix(rows);
  }

  private Vector fromClip(Vector clip) {
    return fromPicture(surface.transpose().times(clip), space.nearNdc(), space.farNdc());
  }

  /** The homogeneous eye-space point for a z that runs from {@code atNear} to {@code atFar}. */
  public Vector fromPicture(Vector picture, int atNear, int atFar) {
    Expr w = picture.w();
    return handed(
        depth.solve(
            window.x().toCoordinate(picture.x(), w),
            window.y().toCoordinate(picture.y(), w),
            w,
            picture.z().minus(w.times(atNear)).over(atFar - atNear),
            w.times(atFar).minus(picture.z()).over(atFar - atNear)));
  }

  /** The place in the picture that {@code pixelX, pixelY} or {@code ndcX, ndcY} name. */
  public Vector picturePosition() {
    if (in.hasAny(PIXEL)) {
      Window pixels = Window.pixels(in);
      return Vector.point(
              pixels.x().toPicture(in.get(PIXEL.get(0))),
              pixels.y().toPicture(in.get(PIXEL.get(1))),
              ZERO)
          .named("picture");
    }
    return surface
        .transpose()
        .times(Vector.point(in.get(NDC.get(0)), in.get(NDC.get(1)), ZERO))
        .named("picture");
  }

  /** The points, as (x, y, distance), that are seen at one place in the picture. */
  public record Line(Vector start, Vector step) {
    public Vector at(Expr distance) {
      return start.plus(step.times(distance));
    }
  }

  public Line lineThrough(Vector picture, String name) {
    Vector side =
        Vector.direction(
            window.x().toCoordinate(picture.x(), ONE),
            window.y().toCoordinate(picture.y(), ONE),
            ZERO);
    side = side.named(name);
    return depth.isParallel()
        ? new Line(side.plus(Vector.W), Vector.Z)
        : new Line(Vector.W, side.plus(Vector.Z));
  }

  /** From (x, y, distance) to the space that the caller works in. */
  public Vector toWorld(Vector v) {
    return view.inverse().times(handed(v));
  }

  /** What the clip plane must meet, if there is one. */
  public List<Check> checks() {
    if (!(depth instanceof ObliqueDepth oblique)) {
      return List.of();
    }
    String advice =
        oblique.isParallel()
            ? "the plane's kept side must lie towards far. Negate it, or skip this pass."
            : "the eye must be on the plane's clipped side, so clipD must be negative. If the"
                + " camera has crossed the mirror, negate the plane or skip this pass.";
    return List.of(
        Ranges.check(in, Tag.VALUE_RANGE, "clipSide", CLIP_PLANE, oblique.facesAway(), advice));
  }
}
