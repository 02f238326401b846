package dev.clipspace.processor.verify.proof;

import dev.clipspace.processor.verify.geometry.Question;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * One kind of call to try.
 *
 * @param index picks among rotations, faces, slices and the methods that hold a value
 * @param seed picks the numbers
 */
record Case(int index, int seed, Set<Twist> twists) {

  /** The twists that lead to a branch only together. */
  private static final List<Set<Twist>> PAIRS =
      List.of(
          EnumSet.of(Twist.INFINITE_FAR, Twist.UPRIGHT_CLIP),
          EnumSet.of(Twist.INFINITE_FAR, Twist.NO_CLIP),
          EnumSet.of(Twist.INFINITE_FAR, Twist.NO_MIRROR),
          EnumSet.of(Twist.FOREIGN_TURNED, Twist.ALL_CLIPPED),
          EnumSet.of(Twist.FOREIGN_BOX, Twist.MIRRORED_BOUNDS));

  /**
   * An ordinary call, each twist alone, the pairs, and as many more as the longest choice needs.
   */
  static List<Case> all(Subject subject) {
    List<Case> cases = new ArrayList<>();
    for (Twist twist : Twist.values()) {
      if (twist.appliesTo(subject)) {
        // With the numbers of the first case, its negated mirror has the eye on the other side.
        int seed = twist == Twist.BEHIND_MIRROR ? 0 : cases.size();
        cases.add(new Case(cases.size(), seed, EnumSet.of(twist)));
      }
    }
    for (Set<Twist> pair : PAIRS) {
      if (pair.stream().allMatch(twist -> twist.appliesTo(subject))) {
        cases.add(new Case(cases.size(), cases.size(), pair));
      }
    }
    Question question = subject.question();
    int choices = Math.max(question.has("face") ? 6 : 1, question.slices());
    choices = Math.max(choices, question.has("surfaceRotation") ? 4 : 1);
    choices = Math.max(choices, subject.setters.size());
    while (cases.size() < choices) {
      cases.add(ordinary(cases.size()));
    }
    return cases;
  }

  static Case ordinary(int index) {
    return new Case(index, index, EnumSet.of(Twist.NONE));
  }

  boolean has(Twist twist) {
    return twists.contains(twist);
  }

  /** Ends a sentence; empty for an ordinary call. */
  String words() {
    List<String> words = twists.stream().map(twist -> twist.words).toList();
    return has(Twist.NONE) ? "" : ", with " + String.join(" and ", words);
  }
}
