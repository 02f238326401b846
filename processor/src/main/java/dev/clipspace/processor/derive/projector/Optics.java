package dev.clipspace.processor.derive.projector;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.FAR;
import static dev.clipspace.processor.model.Value.NEAR;

import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.depth.CentralDepth;
import dev.clipspace.processor.derive.depth.DepthMap;
import dev.clipspace.processor.derive.depth.ParallelDepth;
import dev.clipspace.processor.derive.lens.Axis;
import dev.clipspace.processor.derive.lens.Frame;
import dev.clipspace.processor.derive.lens.LensFormula;
import dev.clipspace.processor.derive.lens.Lenses;
import dev.clipspace.processor.derive.lens.Window;
import dev.clipspace.processor.derive.shadow.LightBox;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.ClipSpace;
import dev.clipspace.processor.model.Lens;

/** A volume before any modifier. */
record Optics(Window window, Frame frame, DepthMap depth) {
  static Optics of(Lens lens, Inputs in) {
    LensFormula formula = Lenses.of(lens.kind());
    Window window = formula.window(in).named("");
    Frame frame = formula.frame(in);
    if (lens.source().isPresent()) {
      ClipSpace source = lens.source().get();
      return new Optics(window, frame, DepthMap.of(true, source.nearNdc(), source.farNdc()));
    }
    Expr near = in.get(NEAR);
    Expr far = in.get(FAR);
    if (!lens.kind().isParallel()) {
      return new Optics(window, frame, new CentralDepth(near, far));
    }
    // A method that is not told both has no reason to think that they are swapped.
    Expr ascending = in.has(NEAR) && in.has(FAR) ? near.isBelow(far) : Expr.Special.TRUE;
    return new Optics(
        window,
        frame,
        new ParallelDepth(near, far, ascending.select(ONE, ONE.negate()).named("towardsFar")));
  }

  static Optics of(LightBox box, ClipSpace space) {
    Axis axis = Axis.centred(box.side(), ONE);
    return new Optics(
        new Window(axis, axis).named(""),
        new Frame.Handed(space.forward()),
        new ParallelDepth(ZERO, box.length(), ONE));
  }
}
