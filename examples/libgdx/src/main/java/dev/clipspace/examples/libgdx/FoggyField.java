package dev.clipspace.examples.libgdx;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;

/** A chequered field in fog, seen through a {@link Lens}. */
@SuppressWarnings("NullAway.Init") // libGDX calls create first, once there is a context.
public final class FoggyField extends ApplicationAdapter {
  /** The distance at which the fog hides everything. */
  static final float VISIBILITY = 25;

  private static final float EDGE = 50;

  private final Lens lens = new LensImpl();
  private final float[] uniforms = new float[LensImpl.UNIFORM_BYTES / Float.BYTES];
  private ShaderProgram shader;
  private Mesh ground;

  @Override
  public void create() {
    shader = FogShader.compile();
    ground = new Mesh(true, 4, 0, VertexAttribute.Position());
    ground.setVertices(
        new float[] {-EDGE, 0, EDGE, EDGE, 0, EDGE, EDGE, 0, -EDGE, -EDGE, 0, -EDGE});
    lens.look(new Vector3(1, 3, 6), new Vector3(-2, -3, -8), Vector3.Y);
  }

  @Override
  public void resize(int width, int height) {
    Gdx.gl.glViewport(0, 0, width, height);
    lens.resize(0, 0, width, height, height);
  }

  @Override
  public void render() {
    ScreenUtils.clear(1, 1, 1, 1);
    lens.upload(uniforms);
    shader.bind();
    shader.setUniform4fv(LensImpl.UNIFORM_ARRAY, uniforms, 0, uniforms.length);
    shader.setUniformf("u_visibility", VISIBILITY);
    ground.render(shader, GL20.GL_TRIANGLE_FAN);
  }

  @Override
  public void dispose() {
    ground.dispose();
    shader.dispose();
  }
}
