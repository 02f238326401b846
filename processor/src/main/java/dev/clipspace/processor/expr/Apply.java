package dev.clipspace.processor.expr;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An operator and its arguments. The label is no part of its identity. It is no record, because an
 * expression is a graph, and a hash that is not cached would walk every path through it.
 */
public final class Apply implements Expr {
  private final Op op;
  private final List<Expr> arguments;
  private final @Nullable String label;
  private final int hash;

  /** One that has been found equal, so that no comparison walks the same graphs again. */
  private @Nullable Apply same;

  Apply(Op op, Expr... arguments) {
    this(op, List.of(arguments), null);
  }

  private Apply(Op op, List<Expr> arguments, @Nullable String label) {
    this.op = op;
    this.arguments = arguments;
    this.label = label;
    int ofArguments =
        commutes()
            ? arguments.get(0).hashCode() + arguments.get(1).hashCode()
            : arguments.hashCode();
    this.hash = Integer.rotateLeft(ofArguments * 0x9E3779B1, 15) + op.name().hashCode();
  }

  public Op op() {
    return op;
  }

  public Optional<String> label() {
    return Optional.ofNullable(label);
  }

  @Override
  public List<Expr> arguments() {
    return arguments;
  }

  /** The same operator and label on other arguments, not folded. */
  Apply withArguments(List<Expr> replacements) {
    return new Apply(op, List.copyOf(replacements), label);
  }

  @Override
  public Expr named(String name) {
    if (isBareSign()) {
      Expr size = arguments.get(0);
      // What has a name keeps it, and the sign stays at the use.
      if (!(size instanceof Apply apply) || apply.label != null) {
        return this;
      } else if (apply.is(Op.SUBTRACT)) {
        return new Apply(
            Op.SUBTRACT, List.of(apply.arguments.get(1), apply.arguments.get(0)), name);
      }
    }
    return label == null ? new Apply(op, arguments, name) : this;
  }

  @Override
  public Expr relabelled(String name) {
    return new Apply(op, arguments, name);
  }

  @Override
  public boolean isBareSign() {
    return op == Op.NEGATE && label == null;
  }

  @Override
  public boolean is(Op other) {
    return op == other;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Identity is the short cut.
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Apply that) || hash != that.hash || op != that.op) {
      return false;
    }
    Apply mine = representative();
    Apply theirs = that.representative();
    if (mine == theirs) {
      return true;
    }
    boolean equal =
        arguments.equals(that.arguments)
            || (commutes()
                && arguments.get(0).equals(that.arguments.get(1))
                && arguments.get(1).equals(that.arguments.get(0)));
    if (equal) {
      mine.same = theirs;
    }
    return equal;
  }

  private Apply representative() {
    Apply last = this;
    while (last.same != null) {
      last = last.same;
    }
    return last;
  }

  /** These give the same bits in either order. */
  private boolean commutes() {
    return op == Op.ADD || op == Op.MULTIPLY;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return op + arguments.toString();
  }
}
