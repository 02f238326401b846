/** Prints the WGSL snippet. */
@NullMarked
package dev.clipspace.processor.emit.wgsl;

import org.jspecify.annotations.NullMarked;
