package game;

import static com.google.common.truth.Truth.assertThat;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** Runs the check that its argument names. */
public final class SegmentChecks {
  private static final Camera CAMERA = CameraImpl.INSTANCE;
  private static final byte UNTOUCHED = 0x55;
  private static final float[] COLUMNS = {
    1, 0, 0, 0, 0, 0.25f, 0, 0, 2, 1.5f, -1.25f, -1, 0, 0, -1.25f, 0
  };
  private static final float[] MOVE_BY_123 = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 2, 3, 1};

  private SegmentChecks() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    SegmentChecks.class.getDeclaredMethod(args[0]).invoke(null);
    System.out.println("passed " + args[0]);
  }

  static void writesAtAnyOffsetAndNowhereElse() {
    for (MemorySegment dst : segments(64)) {
      assertThat(CAMERA.matrix(5, dst)).isSameInstanceAs(dst);
      assertHolds(dst, 0, COLUMNS);
    }
    for (int offset : new int[] {0, 3, 16}) {
      for (MemorySegment dst : segments(80)) {
        CAMERA.matrix(5, dst, offset);
        assertHolds(dst, offset, COLUMNS);
        CAMERA.matrix(5, dst.fill(UNTOUCHED), (long) offset);
        assertHolds(dst, offset, COLUMNS);
        assertUntouched(dst.asSlice(0, offset));
        assertUntouched(dst.asSlice(offset + 64));
      }
    }
  }

  static void readsAViewThatMayBeDst() {
    float[] product = COLUMNS.clone();
    System.arraycopy(new float[] {7, 5, -5, -3}, 0, product, 12, 4);
    for (MemorySegment view : segments(64)) {
      view.copyFrom(MemorySegment.ofArray(MOVE_BY_123));
      for (MemorySegment dst : segments(64)) {
        CAMERA.combined(5, view.asReadOnly(), dst);
        assertHolds(dst, 0, product);
      }
      CAMERA.combined(5, view, view);
      assertHolds(view, 0, product);
    }
  }

  static void writesPointsAndRowMajorMatrices() {
    for (MemorySegment dst : segments(64)) {
      CAMERA.unproject(5, 1, -1, 1, dst, 52);
      assertHolds(dst, 52, 15, 10, -5);
      assertUntouched(dst.asSlice(0, 52));
      Camera_RowsImpl.INSTANCE.matrix(5, dst);
      assertHolds(dst, 0, 1, 0, 2, 0, 0, 0.25f, 1.5f, 0, 0, 0, -1.25f, -1.25f, 0, 0, -1, 0);
    }
  }

  /** The file is sparse, so this takes neither the memory nor the disk. */
  static void reachesBeyondTwoGigabytes() throws IOException {
    try (Arena arena = Arena.ofConfined();
        FileChannel file =
            FileChannel.open(
                Path.of("large"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.SPARSE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE)) {
      MemorySegment dst = file.map(FileChannel.MapMode.READ_WRITE, 0, (1L << 31) + 256, arena);
      CAMERA.matrix(5, dst, Integer.MAX_VALUE - 7);
      assertHolds(dst, Integer.MAX_VALUE - 7, COLUMNS);
      CAMERA.matrix(5, dst, (1L << 31) + 128);
      assertHolds(dst, (1L << 31) + 128, COLUMNS);
    }
  }

  static void refusesAReadOnlySegment() {
    for (MemorySegment dst : segments(64)) {
      assertThat(refusal(() -> CAMERA.matrix(5, dst.asReadOnly()))).contains("dst is read-only");
      assertUntouched(dst);
    }
  }

  static void refusesWhatDoesNotFit() {
    for (MemorySegment dst : segments(64)) {
      MemorySegment small = dst.asSlice(1);
      assertThat(refusal(() -> CAMERA.matrix(5, small))).contains("dst has size 63, but 64 bytes");
      assertThat(refusal(() -> CAMERA.combined(5, small, dst))).contains("view has size 63");
      for (int offset : new int[] {1, -1, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
        assertThat(refusal(() -> CAMERA.matrix(5, dst, offset))).contains("offset = " + offset);
      }
      for (long offset : new long[] {1, -1, 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE}) {
        assertThat(refusal(() -> CAMERA.matrix(5, dst, offset))).contains("offset = " + offset);
      }
      assertThat(refusal(() -> CAMERA.matrix(0.5f, dst))).contains("far");
      assertUntouched(dst);
    }
    assertThat(refusal(() -> CAMERA.matrix(5, MemorySegment.NULL))).contains("size 0");
    assertThat(refusal(() -> CAMERA.matrix(5, null))).contains("dst is null");
  }

  static void allocatesNothing() {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (MemorySegment dst : segments(80)) {
      MemorySegment view = MemorySegment.ofArray(MOVE_BY_123);
      long allocated = -1;
      // The JDK links and specialises its variable handles during the first round.
      for (int round = 0; round < 2; round++) {
        long before = thread.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 200; i++) {
          CAMERA.matrix(5, dst, 3L);
          CAMERA.combined(5, view, dst);
        }
        allocated = thread.getCurrentThreadAllocatedBytes() - before;
      }
      assertThat(allocated).isEqualTo(0);
    }
  }

  private static List<MemorySegment> segments(int bytes) {
    List<MemorySegment> all =
        List.of(
            MemorySegment.ofArray(new byte[bytes]),
            MemorySegment.ofArray(new float[bytes / 4]),
            MemorySegment.ofBuffer(ByteBuffer.allocateDirect(bytes)),
            Arena.ofAuto().allocate(bytes + 1).asSlice(1));
    all.forEach(segment -> segment.fill(UNTOUCHED));
    return all;
  }

  private static String refusal(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }

  private static void assertHolds(MemorySegment segment, long offset, float... expected) {
    assertThat(segment.asSlice(offset, 4L * expected.length).toArray(JAVA_FLOAT_UNALIGNED))
        .usingTolerance(1e-6)
        .containsExactly(expected)
        .inOrder();
  }

  private static void assertUntouched(MemorySegment segment) {
    for (byte value : segment.toArray(JAVA_BYTE)) {
      assertThat(value).isEqualTo(UNTOUCHED);
    }
  }
}
