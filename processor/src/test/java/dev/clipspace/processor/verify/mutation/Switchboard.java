package dev.clipspace.processor.verify.mutation;

import java.util.BitSet;

/** Says which one mutation is in force, and notes which places are passed. */
public final class Switchboard {
  static final int NONE = -1;

  /** A mutated loop may never end. */
  private static final int PATIENCE = 1_000_000;

  private static final BitSet passed = new BitSet();
  private static int active = NONE;
  private static int passes;

  private Switchboard() {}

  /** Called by the rewritten formulas, at each place that can be mutated. */
  public static boolean isOn(int mutation) {
    passed.set(mutation);
    if (mutation == active && ++passes > PATIENCE) {
      throw new IllegalStateException("the mutant does not end");
    }
    return mutation == active;
  }

  static void turnOn(int mutation) {
    active = mutation;
    passes = 0;
    passed.clear();
  }

  static BitSet passed() {
    return (BitSet) passed.clone();
  }
}
