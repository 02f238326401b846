package dev.clipspace;

import java.util.ArrayList;
import java.util.List;

/**
 * One line as the GLSL preprocessor sees it: a block comment or a backslash carries it over several
 * lines of the file. New text is safe only between two of these.
 */
final class ShaderLine {
  /** The line exactly as written, with its line break if it has one. */
  final String text;

  /** The directive's name without the {@code #}, or empty. */
  final String directive;

  /** What follows the directive's name, or else the line's code; trimmed, without comments. */
  final String content;

  /** How many line breaks {@link #text} holds. */
  final int breaks;

  private ShaderLine(String text, String withoutComments, int breaks) {
    this.text = text;
    this.breaks = breaks;
    String code = withoutComments.trim();
    int nameEnd = 0;
    if (code.startsWith("#")) {
      code = code.substring(1).trim();
      while (nameEnd < code.length() && Character.isLetter(code.charAt(nameEnd))) {
        nameEnd++;
      }
    }
    this.directive = code.substring(0, nameEnd);
    this.content = code.substring(nameEnd).trim();
  }

  static List<ShaderLine> split(String source) {
    List<ShaderLine> lines = new ArrayList<>();
    for (int start = 0; start < source.length(); ) {
      ShaderLine line = read(source, start);
      lines.add(line);
      start += line.text.length();
    }
    return lines;
  }

  boolean opensConditional() {
    return directive.startsWith("if");
  }

  boolean startsNextBranch() {
    return directive.equals("else") || directive.equals("elif");
  }

  boolean closesConditional() {
    return directive.equals("endif");
  }

  /** Whether this brings in another file, in the words of a compiler or an engine. */
  boolean isInclude() {
    return (directive.equals("pragma") ? firstWord() : directive).matches("include|import");
  }

  /** Whether this may use the snippet's names: anything but a directive or a default precision. */
  boolean isCode() {
    return directive.isEmpty() && !content.matches("(precision\\s+\\w+\\s+\\w+\\s*;\\s*)*");
  }

  /** The number that the content starts with, or -1. */
  int leadingNumber() {
    String word = firstWord();
    return word.matches("[0-9]{1,9}") ? Integer.parseInt(word) : -1;
  }

  /** The name or number that the content starts with, or else its first character. */
  String firstWord() {
    return content.isEmpty() ? "" : tokens(content).get(0);
  }

  /** Cuts text into names, numbers and single other characters, which together are all of it. */
  static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= text.length(); end++) {
      if (end == text.length()
          || !isWordPart(text.charAt(start))
          || !isWordPart(text.charAt(end))) {
        tokens.add(text.substring(start, end));
        start = end;
      }
    }
    return tokens;
  }

  private static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private static ShaderLine read(String source, int start) {
    StringBuilder code = new StringBuilder();
    boolean inBlockComment = false;
    boolean inLineComment = false;
    int breaks = 0;
    int at = start;
    while (at < source.length()) {
      int lineBreak = breakLength(source, at);
      if (lineBreak > 0) {
        at += lineBreak;
        breaks++;
        if (!inBlockComment) {
          break;
        }
      } else if (source.charAt(at) == '\\' && breakLength(source, at + 1) > 0) {
        at += 1 + breakLength(source, at + 1);
        breaks++;
      } else if (inBlockComment) {
        inBlockComment = !source.startsWith("*/", at);
        at += inBlockComment ? 1 : 2;
      } else if (inLineComment || source.startsWith("//", at)) {
        inLineComment = true;
        at++;
      } else if (source.startsWith("/*", at)) {
        inBlockComment = true;
        code.append(' ');
        at += 2;
      } else {
        code.append(source.charAt(at++));
      }
    }
    return new ShaderLine(source.substring(start, at), code.toString(), breaks);
  }

  private static int breakLength(String source, int at) {
    if (source.startsWith("\r\n", at)) {
      return 2;
    }
    return source.startsWith("\n", at) ? 1 : 0;
  }
}
