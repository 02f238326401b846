import dev.clipspace.Convention;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;

/** In the unnamed package. */
@Projection(convention = Convention.RH_NO)
@Perspective(near = 0.1, far = 100)
public interface Unpackaged {
  void matrix(float fovY, float aspect, float[] dst);
}
