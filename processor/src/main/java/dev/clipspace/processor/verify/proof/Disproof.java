package dev.clipspace.processor.verify.proof;

/** Ends a proof that cannot go on. */
final class Disproof extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Completes "could not be proved right: ". */
  final String reason;

  Disproof(String reason) {
    super(reason);
    this.reason = reason;
  }
}
