package game;

import org.teavm.jso.dom.html.HTMLDocument;

/** Shows the tour's results as the page's text. */
public final class TeaMain {
  private TeaMain() {}

  public static void main(String[] args) {
    HTMLDocument.current().getElementById("log").setTextContent(Tour.run());
  }
}
