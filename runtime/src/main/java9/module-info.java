import org.jspecify.annotations.NullMarked;

/** The annotations and base types of clipspace. */
// Marked here, not on the package: under release 8, javac warns about the annotation's own targets.
@NullMarked
module dev.clipspace {
  requires static org.jspecify;

  exports dev.clipspace;
  exports dev.clipspace.internal;
}
