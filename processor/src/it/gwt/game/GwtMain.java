package game;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.dom.client.Document;

/** Shows the tour's results as the page's text. */
public final class GwtMain implements EntryPoint {
  @Override
  public void onModuleLoad() {
    Document.get().getElementById("log").setInnerText(Tour.run());
  }
}
