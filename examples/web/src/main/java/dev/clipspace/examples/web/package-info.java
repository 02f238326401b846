/** A WebGL page that draws with a held camera, and picks the box under a click. Start at Page. */
@NullMarked
package dev.clipspace.examples.web;

import org.jspecify.annotations.NullMarked;
