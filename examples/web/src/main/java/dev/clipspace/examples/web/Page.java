package dev.clipspace.examples.web;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.webgl.WebGLRenderingContext;

/** Keeps the camera in step with the window, and turns a click into a ray. */
public final class Page {
  private final Camera camera = new CameraImpl();
  private final HTMLCanvasElement canvas;
  private final Renderer renderer;
  private @Nullable Box picked;

  private Page(HTMLCanvasElement canvas, WebGLRenderingContext gl) {
    this.canvas = canvas;
    this.renderer = new Renderer(gl);
    camera.look(0, 5, 12, 0, 0, 0);
  }

  public static void main(String[] args) {
    HTMLCanvasElement canvas = (HTMLCanvasElement) HTMLDocument.current().getElementById("picture");
    WebGLRenderingContext gl = (WebGLRenderingContext) canvas.getContext("webgl");
    if (gl == null) {
      say("This browser has no WebGL.");
      return;
    }
    Page page = new Page(canvas, gl);
    page.resize();
    Window.current().addEventListener("resize", event -> page.resize());
    canvas.onClick(page::click);
  }

  private void resize() {
    double scale = Window.current().getDevicePixelRatio();
    canvas.setWidth((int) Math.round(canvas.getClientWidth() * scale));
    canvas.setHeight((int) Math.round(canvas.getClientHeight() * scale));
    camera.resize(canvas.getWidth(), canvas.getHeight());
    renderer.draw(camera, picked);
  }

  /** The mouse counts in CSS pixels, and the camera in the framebuffer's. */
  private void click(MouseEvent mouse) {
    double scale = (double) canvas.getWidth() / canvas.getClientWidth();
    double[] ray =
        camera.pick(
            scale * (mouse.getOffsetX() + 0.5), scale * (mouse.getOffsetY() + 0.5), new double[6]);
    picked = Box.firstOn(ray).orElse(null);
    say(
        picked == null
            ? "Nothing there."
            : "The " + picked.name().toLowerCase(Locale.ROOT) + " box.");
    renderer.draw(camera, picked);
  }

  private static void say(String text) {
    HTMLDocument.current().getElementById("status").setTextContent(text);
  }
}
