package dev.clipspace;

import java.util.List;
import java.util.Objects;

/** Puts a generated snippet into a shader, where no {@code #include} is to be had. */
public final class Glsl {
  /** UTF-8's byte-order mark, decoded properly and decoded as a Western code page. */
  private static final String[] BYTE_ORDER_MARKS = {"\uFEFF", "\u00EF\u00BB\u00BF"};

  private Glsl() {}

  /**
   * Returns the shader with the snippet after its {@code #version} and {@code #extension} lines,
   * and the pragmas that govern all code: {@code shader_stage}, {@code STDGL}, {@code optimize} and
   * {@code debug}. A {@code #line} directive follows the snippet, so the driver's messages keep
   * your line numbers. A byte-order mark, which drivers reject, is dropped, and a lone carriage
   * return, which some do not count, becomes a line feed. The rest of your text is unchanged.
   *
   * <p>Where conditional branches hold both extensions and code, as in a file with several stages,
   * each branch gets a copy, of which the driver compiles one. Lines that stay above the snippet
   * may test its macros, and may define macros that are named like its local variables.
   *
   * @param shaderSource the text of a shader, with or without {@code #version}
   * @param snippet GLSL with no {@code #version}, such as {@code CameraImpl.GLSL}
   * @throws IllegalArgumentException if the snippet has a {@code #version}, or if either text was
   *     decoded with the wrong character set
   */
  public static String inject(String shaderSource, String snippet) {
    List<ShaderLine> lines = ShaderLine.split(clean(shaderSource, "shaderSource"));
    String addition = clean(snippet, "snippet");
    for (ShaderLine line : ShaderLine.split(addition)) {
      if (line.directive.equals("version")) {
        throw new IllegalArgumentException(
            "snippet has a #version line. Pass the shader first and the snippet second.");
      }
    }

    ShaderHeader header = new ShaderHeader(lines);
    ShaderWriter out = new ShaderWriter();
    header.write(new ShaderSnippet(addition), out);
    for (ShaderLine line : lines.subList(header.length(), lines.size())) {
      out.copy(line);
    }
    return out.toString();
  }

  private static String clean(String text, String name) {
    if (Objects.requireNonNull(text, name).indexOf('\0') >= 0) {
      throw new IllegalArgumentException(
          name + " holds NUL characters. Is the file UTF-16? Save it as UTF-8.");
    }
    String lines = text.replaceAll("\r(?!\n)", "\n");
    for (String mark : BYTE_ORDER_MARKS) {
      if (lines.startsWith(mark)) {
        return lines.substring(mark.length());
      }
    }
    return lines;
  }
}
