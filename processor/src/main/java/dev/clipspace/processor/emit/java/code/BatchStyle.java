package dev.clipspace.processor.emit.java.code;

/** What the batches of floats may call. */
public enum BatchStyle {
  /** Nothing: the runtime on the class path has no sieve. */
  PLAIN,
  /** The runtime's sieve. */
  SIEVE,
  /** The Vector API. */
  LANES
}
