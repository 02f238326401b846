package dev.clipspace.processor.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Alternative ways to say one thing. What is given of them must all belong to a single form. */
public record Forms(List<List<Value>> alternatives) {

  public static Forms oneOf(Value... singles) {
    return new Forms(List.of(singles).stream().map(List::of).toList());
  }

  public static Forms of(Value... only) {
    return of(List.of(only));
  }

  public static Forms of(List<Value> only) {
    return new Forms(List.of(only));
  }

  public Forms or(Value... other) {
    return or(List.of(other));
  }

  public Forms or(List<Value> other) {
    return new Forms(Stream.concat(alternatives.stream(), Stream.of(other)).toList());
  }

  /** Adds these to the last form. */
  public Forms and(List<Value> more) {
    int last = alternatives.size() - 1;
    return new Forms(alternatives.subList(0, last))
        .or(Stream.concat(alternatives.get(last).stream(), more.stream()).toList());
  }

  public static List<Value> valuesOf(List<Forms> choices) {
    return choices.stream()
        .flatMap(forms -> forms.alternatives.stream().flatMap(List::stream))
        .distinct()
        .toList();
  }

  /** The first two of these values that no form holds together, or nothing. */
  public List<Value> conflict(Collection<Value> given) {
    List<Value> relevant = new ArrayList<>(given);
    relevant.retainAll(valuesOf(List.of(this)));
    for (int later = 1; later < relevant.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        List<Value> pair = List.of(relevant.get(earlier), relevant.get(later));
        if (alternatives.stream().noneMatch(form -> form.containsAll(pair))) {
          return pair;
        }
      }
    }
    return List.of();
  }

  @Override
  public String toString() {
    return alternatives.stream().map(Forms::list).collect(Collectors.joining("; or "));
  }

  public static String list(Collection<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
