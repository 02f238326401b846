/** Prints what a class with {@code @Hold} methods keeps, and how it brings that up to date. */
@NullMarked
package dev.clipspace.processor.emit.java.hold;

import org.jspecify.annotations.NullMarked;
