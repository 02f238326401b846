/** Composes a lens, its modifiers and the view in one clip space. */
@NullMarked
package dev.clipspace.processor.derive.projector;

import org.jspecify.annotations.NullMarked;
