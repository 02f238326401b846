package dev.clipspace.processor.emit.java.batch;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.emit.Lines;
import dev.clipspace.processor.emit.Printer;
import dev.clipspace.processor.emit.java.batch.Loops.Loop;
import dev.clipspace.processor.emit.java.code.JavaPrinter;
import dev.clipspace.processor.emit.java.code.JavaPrinter.Precision;
import dev.clipspace.processor.emit.java.code.MethodScope;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Op;
import java.util.List;

/**
 * Prints a batch that keeps the indices that meet a condition. Scattered data defeats the branch
 * predictor, so every index is written, and only the count depends on the answer.
 */
record FilterLoops(Expr condition, BatchArrays arrays, Loops loops, MethodScope scope)
    implements BatchLoops {

  /**
   * One loop, in double, as a single call is.
   *
   * <pre>
   * dst[kept] = i;
   * kept += 1 - (int) ((bits(leftClearance) | bits(rightClearance) | ...) &gt;&gt;&gt; 63);
   * </pre>
   */
  @Override
  public void portable() {
    loops.hoist(Precision.DOUBLE);
    pointByPoint("0", loops.declare("int", "kept", "0"));
  }

  /** Marks each point in {@code dst} with the Vector API, then packs the marked ones in place. */
  @Override
  public void inLanes(String whole) {
    Lines out = scope.out();
    String dst = arrays.destination(0);
    loops.hoist(Precision.DOUBLE);
    loops.hoist(Precision.FLOAT);
    Loop<LanePrinter> loop = loops.openLanes(whole);
    String mask = loop.printer().print(condition);
    String zero = scope.helpers().floatVector() + ".zero(" + scope.helpers().species() + ")";
    out.add(
            zero
                + ".blend(-1f, "
                + mask
                + ").reinterpretAsInts().intoArray("
                + dst
                + ", "
                + loop.index()
                + ");")
        .close();

    String kept = loops.declare("int", "kept", "0");
    String i = loop.index();
    String mark = scope.names().nested().claim("mark");
    loops
        .openIndices(i, "0", whole)
        .add("int " + mark + " = " + dst + "[" + i + "] >>> 31;")
        .add(dst + "[" + kept + "] = " + i + ";")
        .add(kept + " += " + mark + ";")
        .close();
    pointByPoint(whole, kept);
  }

  private void pointByPoint(String from, String kept) {
    Loop<JavaPrinter> loop = loops.open(from, List.of(condition), Precision.DOUBLE);
    String oneIfTrue = asInt(condition, loop.printer());
    scope
        .out()
        .verbatim(
            "// The index stays unless a clearance has its sign bit set. A branch would be"
                + " mispredicted.")
        .add(arrays.destination(0) + "[" + kept + "] = " + loop.index() + ";")
        .add(kept + " += " + oneIfTrue + ";")
        .close()
        .add("return " + kept + ";");
  }

  private String asInt(Expr test, Printer printer) {
    List<Expr> sides = test.arguments();
    if (test.is(Op.NOT)) {
      return "1 - (" + asInt(sides.get(0), printer) + ")";
    }
    return "(int) ((" + signs(test, printer) + ") >>> 63)";
  }

  /**
   * The sign bit is {@code x < 0}, except for -0, which the formula must rule out. NaN has none
   * here.
   */
  private String signs(Expr test, Printer printer) {
    List<Expr> sides = test.arguments();
    if (test.is(Op.OR)) {
      return signs(sides.get(0), printer) + " | " + signs(sides.get(1), printer);
    } else if (test.is(Op.LESS) && sides.get(1).equals(ZERO)) {
      return scope.helpers().javaLang("Double")
          + ".doubleToLongBits("
          + printer.print(sides.get(0))
          + ")";
    }
    throw new IllegalArgumentException("a batch cannot filter by " + test);
  }
}
