/** Reads and writes arrays, buffers, segments and the engines' objects. */
@NullMarked
package dev.clipspace.processor.emit.java.storage;

import org.jspecify.annotations.NullMarked;
