/** How a volume runs from its near plane to its far plane. */
@NullMarked
package dev.clipspace.processor.derive.depth;

import org.jspecify.annotations.NullMarked;
