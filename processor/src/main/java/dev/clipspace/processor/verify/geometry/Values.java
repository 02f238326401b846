package dev.clipspace.processor.verify.geometry;

import dev.clipspace.processor.verify.exact.Real;
import dev.clipspace.processor.verify.exact.Transform;
import dev.clipspace.processor.verify.exact.Tuple;
import java.util.ArrayList;
import java.util.List;

/** The numbers of one call, by name. A lens value that is not given has some valid number. */
public interface Values {
  Real get(String name);

  /** The tangent of this angle, or of half of it. */
  Real tangent(String angle, boolean half);

  default Tuple point(String stem) {
    return Tuple.point(get(stem + "X"), get(stem + "Y"), get(stem + "Z"));
  }

  default Tuple direction(String stem) {
    return point(stem).withW(Real.ZERO);
  }

  default Tuple plane(String stem) {
    return new Tuple(get(stem + "A"), get(stem + "B"), get(stem + "C"), get(stem + "D"));
  }

  /** Its entries are named like {@code view03}. With three rows, it is affine. */
  default Transform matrix(String stem, int rows) {
    List<Real> entries = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      entries.add(i / 4 < rows ? get(stem + (i / 4) + (i % 4)) : Tuple.W.get(i % 4));
    }
    return Transform.of(entries);
  }
}
