package dev.clipspace.examples.opengl;

import static dev.clipspace.Convention.RH_ZO;

import dev.clipspace.Api;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;
import dev.clipspace.examples.scene.Scene;
import dev.clipspace.examples.scene.SceneCamera;

/** Reversed Z pays only with a depth range of 0 to 1, which OpenGL gets from glClipControl. */
@Projection(convention = RH_ZO, reversedZ = true, api = Api.OPENGL_CLIP_CONTROL)
@Perspective(fovYDegrees = Scene.FOV_Y_DEGREES, near = Scene.NEAR, far = Double.POSITIVE_INFINITY)
public interface Camera extends SceneCamera {}
