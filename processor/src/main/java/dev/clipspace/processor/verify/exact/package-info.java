/**
 * The arithmetic of the proof. It may be unable to tell two numbers apart, but never finds equal
 * ones different. Knows nothing of projections. Start at {@link
 * dev.clipspace.processor.verify.exact.Real}.
 */
@NullMarked
package dev.clipspace.processor.verify.exact;

import org.jspecify.annotations.NullMarked;
