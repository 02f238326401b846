/** Prints the checks of arguments, and the words of their failures. */
@NullMarked
package dev.clipspace.processor.emit.java.check;

import org.jspecify.annotations.NullMarked;
