package dev.clipspace.processor.model;

import dev.clipspace.processor.model.JavaType.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The table of object types. They are known by name alone, so the processor depends on no engine.
 * Each writable type stands before its read-only interface, and no accessor here allocates.
 */
final class EngineTypes {
  private static final String JOML = "org.joml.";
  private static final String GDX = "com.badlogic.gdx.math.";
  private static final String JME = "com.jme3.math.";
  private static final boolean FLOATS = false;
  private static final boolean DOUBLES = true;

  /** JOML names the column first. */
  private static final List<String> JOML_ENTRIES =
      entries((row, column) -> "#.m" + column + row + "()");

  /** JOML's set works out its cached properties afresh. Its setters for single entries do not. */
  private static final List<String> JOML_SET = set((line, i) -> 4 * i + line);

  static final List<JavaType> ALL =
      List.of(
          new JavaType(
              "dev.clipspace.Mat4",
              Kind.MATRIX,
              FLOATS,
              entries((row, column) -> "#.get(" + row + ", " + column + ")"),
              set((line, i) -> 4 * line + i)),
          new JavaType(JOML + "Matrix4f", Kind.MATRIX, FLOATS, JOML_ENTRIES, JOML_SET),
          new JavaType(JOML + "Matrix4d", Kind.MATRIX, DOUBLES, JOML_ENTRIES, JOML_SET),
          readOnly(JOML + "Matrix4fc", Kind.MATRIX, FLOATS, JOML_ENTRIES),
          readOnly(JOML + "Matrix4dc", Kind.MATRIX, DOUBLES, JOML_ENTRIES),
          fields(
              GDX + "Matrix4",
              Kind.MATRIX,
              FLOATS,
              entries((row, column) -> "#.val[" + (4 * column + row) + "]")),
          fields(
              JME + "Matrix4f",
              Kind.MATRIX,
              FLOATS,
              entries((row, column) -> "#.m" + row + column)),
          fields(JOML + "Vector3f", Kind.VECTOR, FLOATS, members("x y z")),
          fields(JOML + "Vector3d", Kind.VECTOR, DOUBLES, members("x y z")),
          fields(GDX + "Vector3", Kind.VECTOR, FLOATS, members("x y z")),
          fields(JME + "Vector3f", Kind.VECTOR, FLOATS, members("x y z")));

  private EngineTypes() {}

  private static JavaType readOnly(String name, Kind kind, boolean doubles, List<String> reads) {
    return new JavaType(name, kind, doubles, reads, List.of());
  }

  /** A type whose numbers are written where they are read. */
  private static JavaType fields(String name, Kind kind, boolean doubles, List<String> fields) {
    List<String> writes =
        IntStream.range(0, fields.size()).mapToObj(i -> fields.get(i) + " = {" + i + "};").toList();
    return new JavaType(name, kind, doubles, fields, writes);
  }

  private static List<String> members(String names) {
    return Stream.of(names.split(" ")).map("#."::concat).toList();
  }

  private static List<String> entries(BiFunction<Integer, Integer, String> entry) {
    return IntStream.range(0, 16).mapToObj(i -> entry.apply(i / 4, i % 4)).toList();
  }

  /** A call with four lines of four numbers. */
  private static List<String> set(BinaryOperator<Integer> number) {
    List<String> lines = new ArrayList<>(List.of("#.set("));
    for (int line = 0; line < 4; line++) {
      StringJoiner four = new StringJoiner(", ", "    ", line < 3 ? "," : ");");
      for (int i = 0; i < 4; i++) {
        four.add("{" + number.apply(line, i) + "}");
      }
      lines.add(four.toString());
    }
    return lines;
  }
}
