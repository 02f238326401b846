package dev.clipspace.examples.web;

import static org.teavm.jso.webgl.WebGLRenderingContext.ARRAY_BUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.COLOR_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.COMPILE_STATUS;
import static org.teavm.jso.webgl.WebGLRenderingContext.DEPTH_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.DEPTH_TEST;
import static org.teavm.jso.webgl.WebGLRenderingContext.FLOAT;
import static org.teavm.jso.webgl.WebGLRenderingContext.FRAGMENT_SHADER;
import static org.teavm.jso.webgl.WebGLRenderingContext.LINK_STATUS;
import static org.teavm.jso.webgl.WebGLRenderingContext.STATIC_DRAW;
import static org.teavm.jso.webgl.WebGLRenderingContext.TRIANGLES;
import static org.teavm.jso.webgl.WebGLRenderingContext.VERTEX_SHADER;

import dev.clipspace.Glsl;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.webgl.WebGLProgram;
import org.teavm.jso.webgl.WebGLRenderingContext;
import org.teavm.jso.webgl.WebGLShader;

/** Draws the boxes with WebGL 1. The shaders get all that they know of the camera from its GLSL. */
final class Renderer {
  private static final String VERTEX =
      """
      attribute vec4 corner; // w is the face's brightness.
      uniform vec3 center;
      varying float light;
      void main() {
        light = corner.w;
        gl_Position = camera_viewProjection() * vec4(center + corner.xyz, 1.0);
      }
      """;
  private static final String FRAGMENT =
      """
      precision highp float;
      uniform vec3 colour;
      varying float light;
      void main() {
        float haze = camera_distance(gl_FragCoord.z) / CAMERA_FAR;
        gl_FragColor = vec4(colour * light * (1.0 - haze), 1.0);
      }
      """;
  private static final float[] WHITE = {1, 1, 1};
  private static final int CORNERS = 36;

  private final WebGLRenderingContext gl;
  private final WebGLProgram program;
  private final float[] uniforms = new float[CameraImpl.UNIFORM_BYTES / Float.BYTES];

  Renderer(WebGLRenderingContext gl) {
    this.gl = gl;
    program = gl.createProgram();
    attach(VERTEX_SHADER, VERTEX);
    attach(FRAGMENT_SHADER, FRAGMENT);
    gl.bindAttribLocation(program, 0, "corner");
    gl.linkProgram(program);
    if (!gl.getProgramParameterb(program, LINK_STATUS)) {
      throw new IllegalStateException(gl.getProgramInfoLog(program));
    }
    gl.useProgram(program);
    gl.bindBuffer(ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(ARRAY_BUFFER, Float32Array.copyFromJavaArray(cube()), STATIC_DRAW);
    gl.vertexAttribPointer(0, 4, FLOAT, false, 0, 0);
    gl.enableVertexAttribArray(0);
    gl.enable(DEPTH_TEST);
  }

  void draw(Camera camera, @Nullable Box picked) {
    gl.viewport(0, 0, gl.getDrawingBufferWidth(), gl.getDrawingBufferHeight());
    gl.clearColor(0, 0, 0, 1);
    gl.clear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT);
    camera.upload(uniforms);
    gl.uniform4fv(gl.getUniformLocation(program, CameraImpl.UNIFORM_ARRAY), uniforms);
    for (Box box : Box.values()) {
      gl.uniform3fv(gl.getUniformLocation(program, "center"), box.center);
      gl.uniform3fv(gl.getUniformLocation(program, "colour"), box == picked ? WHITE : box.colour);
      gl.drawArrays(TRIANGLES, 0, CORNERS);
    }
  }

  private void attach(int stage, String source) {
    WebGLShader shader = gl.createShader(stage);
    gl.shaderSource(shader, Glsl.inject(source, CameraImpl.GLSL));
    gl.compileShader(shader);
    if (!gl.getShaderParameterb(shader, COMPILE_STATUS)) {
      throw new IllegalStateException(gl.getShaderInfoLog(shader));
    }
    gl.attachShader(program, shader);
  }

  /** Two triangles for each face. */
  private static float[] cube() {
    int[] across = {-1, 1, 1, -1, 1, -1};
    int[] along = {-1, -1, 1, -1, 1, 1};
    float[] brightness = {0.6f, 1, 0.8f};
    float[] corners = new float[4 * CORNERS];
    for (int i = 0; i < CORNERS; i++) {
      int face = i / 6;
      int axis = face / 2;
      corners[4 * i + axis] = face % 2 == 0 ? -1 : 1;
      corners[4 * i + (axis + 1) % 3] = across[i % 6];
      corners[4 * i + (axis + 2) % 3] = along[i % 6];
      corners[4 * i + 3] = brightness[axis];
    }
    return corners;
  }
}
