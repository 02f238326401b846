/** Finds the vectors in scalar expressions. Knows operators and shapes, never a lens. */
@NullMarked
package dev.clipspace.processor.twin.vector;

import org.jspecify.annotations.NullMarked;
