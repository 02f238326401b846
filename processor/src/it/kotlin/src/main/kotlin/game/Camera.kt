package game

import dev.clipspace.Compute
import dev.clipspace.Containment
import dev.clipspace.Convention
import dev.clipspace.Hold
import dev.clipspace.Operation
import dev.clipspace.Perspective
import dev.clipspace.Projection
import dev.clipspace.Uniforms
import dev.clipspace.Without

/** Holds its values. */
@Projection(convention = Convention.RH_ZO)
@Perspective(fovYDegrees = 90.0, near = 1.0, far = 100.0)
interface Camera {
  @Hold fun resize(width: Int, height: Int): Camera

  @Hold fun move(eyeX: Float, eyeY: Float, eyeZ: Float)

  @Compute(Operation.EYE) fun eye(dst: FloatArray): FloatArray

  @Compute(Operation.VISIBLE) fun sees(x: Float, y: Float, z: Float, radius: Float): Containment

  @Without("view", "jitter") fun projection(dst: FloatArray = FloatArray(16)): FloatArray

  @Uniforms(binding = 2) fun upload(dst: FloatArray)

  var height: Float
    get() = eye(FloatArray(3))[1]
    set(value) = eye(FloatArray(3)).let { move(it[0], value, it[2]) }

  fun rise(by: Float) {
    height += by
  }
}
