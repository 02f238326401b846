/** Prints the loops of methods that work on many points. */
@NullMarked
package dev.clipspace.processor.emit.java.batch;

import org.jspecify.annotations.NullMarked;
