package dev.clipspace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Text to be injected, and what it takes to get on with the directives that stay above it. */
final class ShaderSnippet {
  private final String text;
  private final List<ShaderLine> lines;

  ShaderSnippet(String text) {
    this.text = text;
    this.lines = ShaderLine.split(text);
  }

  /** The text, with another name for each local variable that a macro above would replace. */
  String safeBelow(List<ShaderLine> header) {
    Set<String> clashes = locals();
    clashes.retainAll(macros(header));
    StringBuilder renamed = new StringBuilder();
    String previous = "";
    for (String token : ShaderLine.tokens(text)) {
      boolean clash = clashes.contains(token) && !previous.equals(".");
      renamed.append(clash ? token + "InSnippet" : token);
      previous = token;
    }
    return renamed.toString();
  }

  /**
   * The definitions of the whole-number macros that conditions above test. They are no code, so
   * they may go first, and GLSL allows the same definition twice.
   */
  String flagsTestedBy(List<ShaderLine> header) {
    Set<String> tested = new HashSet<>();
    for (ShaderLine line : header) {
      if (line.opensConditional() || line.startsNextBranch()) {
        tested.addAll(ShaderLine.tokens(line.content));
      }
    }
    tested.removeAll(macros(header));
    List<String> names = macros(lines);
    StringBuilder flags = new StringBuilder();
    for (ShaderLine line : lines) {
      String name = line.firstWord();
      if (line.directive.equals("define")
          && tested.contains(name)
          && names.indexOf(name) == names.lastIndexOf(name)
          && line.content.matches("\\w+\\s+[0-9]+")) {
        flags.append("#define ").append(line.content).append('\n');
      }
    }
    return flags.toString();
  }

  /** The names that are declared between brackets. */
  private Set<String> locals() {
    Set<String> names = new HashSet<>();
    int depth = 0;
    String previous = "";
    for (ShaderLine line : lines) {
      for (String token : ShaderLine.tokens(line.isCode() ? line.content : "")) {
        if (token.equals("(") || token.equals("{")) {
          depth++;
        } else if (token.equals(")") || token.equals("}")) {
          depth--;
        } else if (depth > 0 && previous.matches("float|int|bool|[bi]?vec[234]|mat[234]")) {
          names.add(token);
        }
        previous = token.trim().isEmpty() ? previous : token;
      }
    }
    return names;
  }

  private static List<String> macros(List<ShaderLine> lines) {
    List<String> names = new ArrayList<>();
    for (ShaderLine line : lines) {
      if (line.directive.equals("define")) {
        names.add(line.firstWord());
      }
    }
    return names;
  }
}
