package dev.clipspace.examples.vulkan;

import static dev.clipspace.Convention.RH_ZO;

import dev.clipspace.Api;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;
import dev.clipspace.examples.scene.Scene;
import dev.clipspace.examples.scene.SceneCamera;

/** Vulkan's NDC y points down, so {@code flipY} keeps the picture upright. */
@Projection(convention = RH_ZO, reversedZ = true, flipY = true, api = Api.VULKAN)
@Perspective(fovYDegrees = Scene.FOV_Y_DEGREES, near = Scene.NEAR, far = Double.POSITIVE_INFINITY)
public interface Camera extends SceneCamera {}
