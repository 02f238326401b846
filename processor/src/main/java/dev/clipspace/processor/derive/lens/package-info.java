/** The lenses, one to a file: its values, their ranges, and what it sees sideways. */
@NullMarked
package dev.clipspace.processor.derive.lens;

import org.jspecify.annotations.NullMarked;
