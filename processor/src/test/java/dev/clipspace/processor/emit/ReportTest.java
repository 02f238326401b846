package dev.clipspace.processor.emit;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.clipspace.processor.testing.Javac;
import java.util.Arrays;
import java.util.List;
import javax.tools.StandardLocation;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final String SOURCE =
      """
      @Projection(convention = RH_ZO, reversedZ = true)
      @Perspective(fovYDegrees = 90, near = 0.5, far = Double.POSITIVE_INFINITY)
      @DepthBudget(format = D32F, distance = 500, separation = 0.01)
      @DepthBudget(format = D16, distance = 5, separation = 0.01)
      public interface Camera {
        void matrix(@Param("aspect") float gr\u00f6\u00dfe, float[] dst);
        @Compute(INVERSE) void inverse(float aspect, float[] dst);
        @Orthographic(width = 2, height = 2, near = -50, far = 50) void shadow(float[] dst);
        void frustum(float width, float height, float near, float far, float[] dst);
      }
      """;
  private static final Document PAGE =
      Jsoup.parse(
          Javac.text(
              Javac.compileCleanly(List.of("-Aclipspace.report=true"), SOURCE),
              StandardLocation.SOURCE_OUTPUT,
              "p/Camera.html"));

  private static Element section(String method) {
    return PAGE.selectFirst("section:has(h3:contains(" + method + "))");
  }

  @Test
  void thereIsNoneUnlessAskedFor() {
    Compilation compilation = Javac.compileCleanly(List.of("-Aclipspace.report=false"), SOURCE);
    assertThat(compilation.generatedFile(StandardLocation.SOURCE_OUTPUT, "p/Camera.html"))
        .isEmpty();
  }

  @Test
  void showsTheRenderStateEachMatrixAndWhatWasProved() {
    assertThat(PAGE.selectFirst("table").text()).contains("Clear depth to 0 Depth test GREATER");
    assertThat(section("matrix").select("pre").text()).containsMatch("\\| +0 +0 +0 +0.5 \\|");
    assertThat(section("matrix").select("pre").text()).contains("scaleX = 1.0 / aspect");
    assertThat(section("matrix").select("h3").text()).contains("gr\u00f6\u00dfe");
    assertThat(section("matrix").select("li").text()).contains("as an identity");
    assertThat(section("inverse").select("li").text()).contains("its twin");
    assertThat(section("frustum").select("li").text()).contains("infinite far");
  }

  @Test
  void plotsWherePinsAllowWithEachBudgetAboveItsLine() {
    assertThat(section("shadow").select("polyline")).hasSize(3);
    assertThat(section("frustum").select("svg")).isEmpty();
    Element plot = PAGE.selectFirst("svg");
    assertThat(plot.select("circle.budget")).hasSize(2);
    for (Element dot : plot.select("circle.budget")) {
      String format = dot.text().substring(0, dot.text().indexOf(':'));
      double x = Double.parseDouble(dot.attr("cx"));
      double lineY =
          Arrays.stream(plot.selectFirst("polyline." + format).attr("points").trim().split(" "))
              .map(
                  point ->
                      Arrays.stream(point.split(",")).mapToDouble(Double::parseDouble).toArray())
              .filter(point -> point[0] >= x)
              .findFirst()
              .orElseThrow()[1];
      assertThat(Double.parseDouble(dot.attr("cy"))).isLessThan(lineY);
    }
  }

  @Test
  void needsNothingButItself() {
    assertThat(PAGE.select("script, link, [src], [href]")).isEmpty();
  }
}
