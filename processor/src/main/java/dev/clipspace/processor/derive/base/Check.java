package dev.clipspace.processor.derive.base;

import dev.clipspace.processor.diagnostic.Tag;
import dev.clipspace.processor.expr.Expr;
import java.util.List;

/**
 * A condition that the inputs must meet. On pins it is checked at compile time, on parameters at
 * run time, and both read "a = 1 and b = 2, but {@code advice}".
 *
 * @param name says what is checked, for the name of the method that checks it
 * @param coarse whether float arithmetic is good enough to decide it
 */
public record Check(
    Tag tag, String name, List<Subject> subjects, Expr condition, String advice, boolean coarse) {

  public Check(Tag tag, String name, List<Subject> subjects, Expr condition, String advice) {
    this(tag, name, subjects, condition, advice, false);
  }

  /** A value that the message shows. */
  public record Subject(String label, Expr value) {}

  /** The text that goes before the value of the subject at this index. */
  public String leadIn(int index) {
    String separator = index == 0 ? "" : index == subjects.size() - 1 ? " and " : ", ";
    return separator + subjects.get(index).label() + " = ";
  }

  /** The text that goes after the last value. */
  public String ending() {
    return ", but " + advice;
  }
}
