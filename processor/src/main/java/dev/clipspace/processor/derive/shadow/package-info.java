/** Cuts the player's volume into slices, and fits a box of the light around each. */
@NullMarked
package dev.clipspace.processor.derive.shadow;

import org.jspecify.annotations.NullMarked;
