/** Spells expressions and types in Java, and keeps the private helpers of a class. */
@NullMarked
package dev.clipspace.processor.emit.java.code;

import org.jspecify.annotations.NullMarked;
