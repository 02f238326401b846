/**
 * {@code -Xplugin:clipspace}, which checks calls of projection methods. It reads and derives an
 * interface as the processor does, so its ranges are the run-time checks themselves. Start at
 * {@link dev.clipspace.processor.plugin.CallPlugin}.
 */
@NullMarked
package dev.clipspace.processor.plugin;

import org.jspecify.annotations.NullMarked;
