package dev.clipspace.processor.read;

import dev.clipspace.processor.read.AnnotationUse.Attribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Reads our annotations by name, so that the processor does not need the runtime's classes. */
final class AnnotationReader {
  private static final String PACKAGE = "dev.clipspace.";
  private static final String BUDGET_LIST = "DepthBudget.List";
  private static final List<String> OTHERS =
      List.of("Projection", "Compute", "Param", "DepthBudget", BUDGET_LIST);

  private final List<String> lenses;

  private final Set<String> types;
  private final Sites sites;
  private final Truncation truncation;

  /** The canonical names of all our annotations. */
  static Set<String> types(List<String> lenses) {
    return Stream.concat(lenses.stream(), OTHERS.stream())
        .map(PACKAGE::concat)
        .collect(Collectors.toUnmodifiableSet());
  }

  AnnotationReader(List<String> lenses, Sites sites, Truncation truncation) {
    this.lenses = lenses;
    this.types = types(lenses);
    this.sites = sites;
    this.truncation = truncation;
  }

  List<AnnotationUse> named(Element element, String name) {
    return all(element).stream().filter(use -> use.name().equals(name)).toList();
  }

  List<AnnotationUse> lenses(Element element) {
    return all(element).stream().filter(use -> lenses.contains(use.name())).toList();
  }

  private List<AnnotationUse> all(Element element) {
    List<AnnotationUse> uses = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      add(element, mirror, uses);
    }
    return uses;
  }

  private void add(Element element, AnnotationMirror mirror, List<AnnotationUse> uses) {
    String type = Mirrors.element(mirror.getAnnotationType()).getQualifiedName().toString();
    if (type.equals(PACKAGE + BUDGET_LIST)) {
      Mirrors.contents(mirror).forEach(budget -> add(element, budget, uses));
    } else if (types.contains(type)) {
      uses.add(read(element, mirror, type.substring(PACKAGE.length())));
    }
  }

  private AnnotationUse read(Element element, AnnotationMirror mirror, String name) {
    Map<String, Attribute> attributes = new TreeMap<>();
    mirror
        .getElementValues()
        .forEach(
            (key, value) -> {
              Object plain = plain(key, value, name);
              boolean truncated =
                  plain instanceof Double number
                      && number == Math.rint(number)
                      && truncation.isIn(element, mirror, value);
              attributes.put(
                  Mirrors.simpleName(key),
                  new Attribute(plain, sites.of(element, mirror, value), truncated));
            });
    Element type = mirror.getAnnotationType().asElement();
    for (ExecutableElement key : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (!attributes.containsKey(Mirrors.simpleName(key)) && key.getDefaultValue() == null) {
        throw unresolved(key, name);
      }
    }
    return new AnnotationUse(name, sites.of(element, mirror, null), attributes);
  }

  /** Compilers stand the string "&lt;error&gt;" in for a constant that they cannot find yet. */
  private static Object plain(ExecutableElement key, AnnotationValue value, String annotation) {
    Object raw = value.getValue();
    TypeKind kind = key.getReturnType().getKind();
    if (kind == TypeKind.DOUBLE && raw instanceof Number number) {
      return number.doubleValue();
    }
    if (kind == TypeKind.BOOLEAN && raw instanceof Boolean) {
      return raw;
    }
    if (kind == TypeKind.DECLARED) {
      boolean isEnum = Mirrors.element(key.getReturnType()).getKind() == ElementKind.ENUM;
      if (isEnum && raw instanceof VariableElement constant) {
        return Mirrors.simpleName(constant);
      }
      if (!isEnum && raw instanceof String && !raw.equals("<error>")) {
        return raw;
      }
    }
    throw unresolved(key, annotation);
  }

  private static UnresolvedException unresolved(ExecutableElement key, String annotation) {
    return new UnresolvedException("The " + Mirrors.simpleName(key) + " of @" + annotation);
  }
}
