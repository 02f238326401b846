/** What changes the picture of any lens, and where that picture lies in pixels. */
@NullMarked
package dev.clipspace.processor.derive.modifier;

import org.jspecify.annotations.NullMarked;
