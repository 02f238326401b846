/** What the OpenGL and Vulkan examples share: the scene, and the description of its draws. */
@NullMarked
package dev.clipspace.examples.scene;

import org.jspecify.annotations.NullMarked;
