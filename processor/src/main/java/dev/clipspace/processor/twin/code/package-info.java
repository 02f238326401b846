/** Typed code with vectors and matrices, which each shader language only has to spell. */
@NullMarked
package dev.clipspace.processor.twin.code;

import org.jspecify.annotations.NullMarked;
