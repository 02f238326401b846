package game

import dev.clipspace.Compute
import dev.clipspace.Convention
import dev.clipspace.DepthBudget
import dev.clipspace.DepthFormat
import dev.clipspace.Operation
import dev.clipspace.Param
import dev.clipspace.Perspective
import dev.clipspace.Projection

@JvmInline
value class Depth(val sampled: Float)

/** Passes its values, and has each kind of member that needs no generated code. */
@Projection(convention = Convention.RH_ZO, reversedZ = true)
@Perspective(fovYDegrees = 90.0, near = Lens.CLOSEST, far = Double.POSITIVE_INFINITY)
@DepthBudget(format = DepthFormat.D32F, distance = 100.0, separation = 0.1)
@DepthBudget(format = DepthFormat.D24, distance = 10.0, separation = 0.1)
interface Lens {
  fun matrix(aspect: Float = 1f, dst: FloatArray = FloatArray(16)): FloatArray

  @Suppress("clipspace:compute-missing")
  fun inverse(aspect: Float, dst: FloatArray)

  fun @receiver:Param("dst") FloatArray.write(aspect: Float)

  @Compute(Operation.LINEAR_DEPTH)
  fun distance(depth: Float): Float

  fun distance(depth: Depth): Float = distance(depth.sampled)

  fun isClose(depth: Float) = distance(depth) < 1

  val nearest: Float
    get() = distance(1f)

  companion object {
    const val CLOSEST = 0.25
  }
}
