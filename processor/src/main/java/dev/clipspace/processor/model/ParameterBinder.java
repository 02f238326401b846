package dev.clipspace.processor.model;

import dev.clipspace.processor.diagnostic.Message;
import dev.clipspace.processor.diagnostic.Problems;
import dev.clipspace.processor.diagnostic.Site;
import dev.clipspace.processor.read.Declaration;
import dev.clipspace.processor.read.Declaration.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Gives each parameter of one method its meaning, and sees that each value is given once. */
final class ParameterBinder {
  private final Method method;
  private final Operation operation;
  private final Optional<Lens> lens;
  private final boolean implied;
  private final Vocabulary vocabulary;
  private final Problems problems;

  /** What this method could take, beside modifiers and the means of output. */
  private final List<Value> inputs = new ArrayList<>();

  private final Map<Value, Parameter> bound = new LinkedHashMap<>();

  /** {@code implied}: the user did not write this method, but gets it from {@code Projections}. */
  ParameterBinder(
      Method method,
      Operation operation,
      Optional<Lens> lens,
      boolean implied,
      Vocabulary vocabulary,
      Problems problems) {
    this.method = method;
    this.operation = operation;
    this.lens = lens;
    this.implied = implied;
    this.vocabulary = vocabulary;
    this.problems = problems;
    inputs.addAll(operation.arguments());
    lens.ifPresent(present -> inputs.addAll(present.kind().values()));
    inputs.addAll(Value.VIEWPORT);
    if (operation.isSpatial()) {
      inputs.add(Value.VIEW);
    }
  }

  List<Parameter> bind() {
    boolean namesLost =
        method.parameters().stream()
            .anyMatch(p -> p.param().isEmpty() && p.name().matches("arg\\d+"));
    if (namesLost) {
      problems.add(method.site(), Message.NAMES_LOST, method.name(), method.owner());
      return List.of();
    }
    method.parameters().forEach(this::bind);
    lens.ifPresent(present -> present.kind().forms().forEach(this::checkOneForm));
    operation.forms().forEach(this::checkOneForm);
    return List.copyOf(bound.values());
  }

  private void bind(Declaration.Parameter parameter) {
    String name = parameter.param().flatMap(use -> use.text("value")).orElse(parameter.name());
    Site site = parameter.param().map(use -> use.siteOf("value")).orElse(parameter.site());
    Optional<Value> meaning =
        vocabulary.value(name).map(v -> lens.map(present -> present.kind().interpret(v)).orElse(v));
    if (meaning.isEmpty()) {
      rejectUnknown(name, site);
      return;
    }
    Value value = meaning.get();
    Parameter earlier = bound.get(value);
    Optional<Lens.Pin> pin = lens.flatMap(present -> present.pin(value));
    if (!accepts(value)) {
      rejectMisplaced(name, value, site);
    } else if (earlier != null) {
      problems.add(site, Message.PASSED_TWICE, earlier.name(), parameter.name(), value);
    } else if (pin.isPresent() && implied) {
      problems.add(pin.get().site(), Message.PINNED_AND_IMPLIED, value);
    } else if (pin.isPresent()) {
      problems.add(
          site, Message.PINNED_AND_PASSED, value, lens.orElseThrow().kind(), method.name());
    } else {
      // A class file's "arg0" would be of no use in a message or a debugger.
      String shown = parameter.name().matches("arg\\d+") ? value.toString() : parameter.name();
      JavaType type = JavaType.of(parameter.type());
      bound.put(
          value,
          new Parameter(
              shown, value.toString(), List.of(value), type, parameter.type(), parameter.site()));
    }
  }

  private boolean accepts(Value value) {
    return inputs.contains(value)
        || value.role() == Value.Role.OUTPUT
        || value == Value.COUNT
        || (value.role() == Value.Role.MODIFIER && operation.isSpatial());
  }

  private void rejectUnknown(String name, Site site) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.matches("(fov|fieldofview)(deg|degrees|rad|radians)?")) {
      problems.add(site, Message.BARE_FOV, name);
      return;
    }
    DamerauLevenshteinDistance metric = new DamerauLevenshteinDistance();
    Map<Value, Integer> distances = new LinkedHashMap<>();
    vocabulary.values().stream()
        .filter(value -> accepts(value) && !bound.containsKey(value))
        .forEach(v -> distances.put(v, metric.apply(lower, v.toString().toLowerCase(Locale.ROOT))));
    String suggestion =
        distances.entrySet().stream()
            .filter(entry -> entry.getValue() <= Math.max(1, name.length() / 3))
            .min(Comparator.comparing(Map.Entry::getValue))
            .map(entry -> " Did you mean " + entry.getKey() + "?")
            .orElse("");
    String subject = operation + lens.map(present -> " with @" + present.kind()).orElse("");
    String otherwise =
        method.compute().isEmpty() && suggestion.isEmpty()
            ? " If "
                + method.name()
                + " is not meant to build the matrix, choose its operation with @Compute."
            : "";
    problems.add(
        site,
        Message.UNKNOWN_NAME,
        name,
        subject,
        suggestion,
        Forms.list(inputs) + ", dst",
        otherwise);
  }

  private void rejectMisplaced(String name, Value value, Site site) {
    Optional<LensKind> owner =
        vocabulary.lenses().stream().filter(kind -> kind.values().contains(value)).findFirst();
    if (owner.isPresent() && lens.isPresent()) {
      String why =
          vocabulary.isChosenByName(method) ? ", because of the name " + method.name() : "";
      problems.add(site, Message.OTHER_LENS, name, owner.get(), lens.get().kind(), why);
    } else if (Value.CLIP_PLANE.contains(value) && operation.needsLens()) {
      problems.add(method.site(), Message.OBLIQUE_DEPTH, operation);
    } else {
      problems.add(
          site,
          Message.NOT_FOR_OPERATION,
          name,
          operation,
          OperationHints.otherUses(value, vocabulary));
    }
  }

  private void checkOneForm(Forms forms) {
    List<Value> given = new ArrayList<>();
    lens.ifPresent(present -> given.addAll(present.pins().keySet()));
    given.addAll(bound.keySet());
    List<Value> pair = forms.conflict(given);
    // A conflict among the pins alone is the lens's, and is reported there.
    Parameter later = pair.isEmpty() ? null : bound.get(pair.get(1));
    if (later != null) {
      problems.add(later.site(), Message.EXCLUSIVE, later.value(), pair.get(0), forms);
    }
  }
}
