package dev.clipspace.processor.emit.java.batch;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.emit.java.batch.Loops.Loop;
import dev.clipspace.processor.emit.java.code.JavaPrinter;
import dev.clipspace.processor.emit.java.code.JavaPrinter.Precision;
import dev.clipspace.processor.emit.java.code.MethodScope;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints a batch that keeps the indices that pass a row of tests. Scattered data defeats the branch
 * predictor, so every index is written, and only the count depends on the answer.
 */
record FilterLoops(
    Expr condition, Precision precision, BatchArrays arrays, Loops loops, MethodScope scope)
    implements BatchLoops {
  /**
   * Two loops. The first test settles most shapes, so the others are made only of those that it
   * leaves.
   *
   * <pre>
   * dst[left] = i;
   * left += clearanceX &lt; 0.0 ? 0 : 1;
   * </pre>
   */
  @Override
  public void portable() {
    loops.hoist(precision);

    List<Expr> tests = tests();

    String dst = arrays.destination(0);
    scope
        .out()
        .verbatim(
            "// Every index is written, and only the count depends on the test, so nothing"
                + " branches.");
    String left = loops.declare("int", "left", "0");
    Loop<JavaPrinter> first = loops.open("0", tests.subList(0, 1), precision);
    keep(first, left, first.printer().print(tests.get(0)) + " ? 0 : 1");

    String kept = loops.declare("int", "kept", "0");
    List<Expr> others = tests.subList(1, tests.size());
    Loop<JavaPrinter> second = loops.openListed(dst, left, others, precision);
    keep(second, kept, onePassingAll(others, second.printer()));
    scope.out().add("return " + kept + ";");
  }

  /** Marks each point in {@code dst} with the Vector API, then packs the marked ones in place. */
  @Override
  public void inLanes(String whole) {
    String dst = arrays.destination(0);
    loops.hoist(Precision.FLOAT);
    if (precision == Precision.DOUBLE) {
      loops.hoist(precision);
    }
    Loop<LanePrinter> loop = loops.openLanes(whole);
    String mask = loop.printer().print(condition);
    String zero = scope.helpers().floatVector() + ".zero(" + scope.helpers().species() + ")";
    scope
        .out()
        .add(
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
    loops.openIndices(i, "0", whole).add("int " + mark + " = " + dst + "[" + i + "] >>> 31;");
    keep(loop, kept, mark);

    Loop<JavaPrinter> rest = loops.open(whole, tests(), precision);
    keep(rest, kept, onePassingAll(tests(), rest.printer()));
    scope.out().add("return " + kept + ";");
  }

  /** Each of these drops a point. */
  private List<Expr> tests() {
    return condition.not().alternatives();
  }

  private void keep(Loop<?> loop, String count, String oneOrZero) {
    scope
        .out()
        .add(arrays.destination(0) + "[" + count + "] = " + loop.index() + ";")
        .add(count + " += " + oneOrZero + ";")
        .close();
  }

  /**
   * The sign bit is {@code x < 0}, except for -0, which the formula must rule out. NaN has none
   * here.
   */
  private String onePassingAll(List<Expr> tests, JavaPrinter printer) {
    boolean floats = printer.precision() == Precision.FLOAT;
    String toBits =
        floats
            ? scope.helpers().javaLang("Float") + ".floatToIntBits("
            : scope.helpers().javaLang("Double") + ".doubleToLongBits(";
    List<String> bits = new ArrayList<>();
    for (Expr test : tests) {
      if (!test.is(Op.LESS) || !test.arguments().get(1).equals(ZERO)) {
        throw new IllegalArgumentException("a batch cannot filter by " + test);
      }
      bits.add(toBits + printer.print(test.arguments().get(0)) + ")");
    }
    scope.out().verbatim("// The index stays unless a clearance has its sign bit set.");
    String any = "(" + String.join(" | ", bits) + ")";
    return floats ? "1 - (" + any + " >>> 31)" : "1 - (int) (" + any + " >>> 63)";
  }
}
