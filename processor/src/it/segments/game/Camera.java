package game;

import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Frustum;
import dev.clipspace.Layout;
import dev.clipspace.Operation;
import dev.clipspace.Projection;
import java.lang.foreign.MemorySegment;

/** Segments as {@code dst} and {@code view}, with each kind of offset. */
@Projection(convention = Convention.RH_ZO)
@Frustum(left = 1, right = 3, bottom = 2, top = 10, near = 1)
public interface Camera {
  MemorySegment matrix(float far, MemorySegment dst);

  void matrix(float far, MemorySegment dst, int offset);

  void matrix(float far, MemorySegment dst, long offset);

  void combined(float far, MemorySegment view, MemorySegment dst);

  @Compute(Operation.UNPROJECT)
  void unproject(float far, float ndcX, float ndcY, float depth, MemorySegment dst, long offset);

  /** The same, in the other order. */
  @Projection(convention = Convention.RH_ZO, layout = Layout.ROW_MAJOR)
  interface Rows extends Camera {}
}
