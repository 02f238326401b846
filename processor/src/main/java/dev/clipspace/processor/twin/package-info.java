/** What the shader twin of a method is, in no language. */
@NullMarked
package dev.clipspace.processor.twin;

import org.jspecify.annotations.NullMarked;
