package dev.clipspace.processor.verify.exact;

/** A choice depends on a number whose interval is too wide to make it. That proves nothing. */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Undecided() {
    super(null, null, false, false);
  }
}
