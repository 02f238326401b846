package dev.clipspace;

import java.util.BitSet;
import java.util.List;

/**
 * The start of a shader: up to the last directive that must precede all code, and out of any
 * conditional around it. The snippet goes below it.
 */
final class ShaderHeader {
  private final List<ShaderLine> lines;

  /** The lines that must precede all code. */
  private final BitSet leading = new BitSet();

  ShaderHeader(List<ShaderLine> shader) {
    int length = 0;
    int depth = 0;
    boolean pending = false;
    boolean afterInclude = false;
    for (int i = 0; i < shader.size(); i++) {
      ShaderLine line = shader.get(i);
      if (mustLead(line, afterInclude)) {
        leading.set(i);
        pending = true;
      } else if (line.opensConditional()) {
        depth++;
      } else if (line.closesConditional()) {
        depth = Math.max(0, depth - 1);
      } else if (depth == 0 && line.isCode()) {
        break;
      }
      afterInclude = line.isInclude() || (afterInclude && !line.startsNextBranch());
      if (pending) {
        length = i + 1;
        pending = depth > 0;
      }
    }
    lines = shader.subList(0, length);
  }

  /** How many lines it has. */
  int length() {
    return lines.size();
  }

  /** Writes the header and the snippet, with a further copy before each branch's code. */
  void write(ShaderSnippet snippet, ShaderWriter out) {
    String text = snippet.safeBelow(lines);
    String flags = snippet.flagsTestedBy(lines);
    if (!hasVersion()) {
      insert(flags, out);
    }
    BitSet servedAtDepth = new BitSet();
    int depth = 0;
    boolean copied = false;
    for (int i = 0; i < lines.size(); i++) {
      ShaderLine line = lines.get(i);
      if (servedAtDepth.isEmpty() && mayUseSnippet(i)) {
        insert(once(text), out);
        servedAtDepth.set(depth);
        copied = true;
      }
      out.copy(line);
      if (isVersion(line)) {
        insert(flags, out);
      } else if (line.opensConditional()) {
        depth++;
      } else if (depth > 0 && (line.startsNextBranch() || line.closesConditional())) {
        servedAtDepth.clear(depth);
        depth -= line.closesConditional() ? 1 : 0;
        if (copied || !flags.isEmpty()) {
          // The driver counts the lines of a skipped branch, but ignores its #line.
          out.restoreLineNumber();
        }
      }
    }
    out.insert(copied ? once(text) : text);
    out.restoreLineNumber();
  }

  /**
   * Other pragmas belong to engines, and may bring in code. So may an included file, and only a
   * pragma that the compiler would refuse below the snippet takes the snippet past one.
   */
  private static boolean mustLead(ShaderLine line, boolean afterInclude) {
    if (line.directive.equals("pragma")) {
      String name = line.firstWord();
      return name.equals("shader_stage") || (!afterInclude && name.matches("STDGL|optimize|debug"));
    }
    return isVersion(line) || line.directive.equals("extension");
  }

  private boolean hasVersion() {
    for (ShaderLine line : lines) {
      if (isVersion(line)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isVersion(ShaderLine line) {
    return line.directive.equals("version");
  }

  /** An included file is taken for code, unless what the driver reads next must precede code. */
  private boolean mayUseSnippet(int index) {
    if (!lines.get(index).isInclude()) {
      return lines.get(index).isCode();
    }
    int depth = 0;
    boolean inOtherBranch = false;
    for (int i = index + 1; i < lines.size(); i++) {
      ShaderLine line = lines.get(i);
      if (line.opensConditional()) {
        depth++;
      } else if (depth > 0 && line.closesConditional()) {
        depth--;
      } else if (depth == 0 && (line.startsNextBranch() || line.closesConditional())) {
        inOtherBranch = line.startsNextBranch();
      } else if (!inOtherBranch && (leading.get(i) || line.isCode())) {
        return line.isCode();
      }
    }
    return true;
  }

  private static void insert(String text, ShaderWriter out) {
    if (!text.isEmpty()) {
      out.insert(text);
      out.restoreLineNumber();
    }
  }

  private static String once(String snippet) {
    String guard = "CLIPSPACE_INJECTED_" + Integer.toHexString(snippet.hashCode());
    return "#ifndef " + guard + "\n#define " + guard + "\n" + snippet + "\n#endif";
  }
}
