package dev.clipspace.processor.model;

import dev.clipspace.processor.diagnostic.Message;
import dev.clipspace.processor.diagnostic.Problems;
import dev.clipspace.processor.diagnostic.Site;
import dev.clipspace.processor.read.AnnotationUse;
import dev.clipspace.processor.read.Declaration;
import dev.clipspace.processor.read.Declaration.Method;
import dev.clipspace.processor.read.Declaration.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Binds an interface: decides each method's lens and operation, then binds its parameters. */
public final class CameraBinder {
  /** Keeps the generated class well inside the 65,535 entries of a constant pool. */
  public static final int METHOD_LIMIT = 500;

  private final Declaration type;
  private final Vocabulary vocabulary;
  private final Problems problems;
  private final Set<Lens> lenses = new LinkedHashSet<>();

  private CameraBinder(Declaration type, Vocabulary vocabulary, Problems problems) {
    this.type = type;
    this.vocabulary = vocabulary;
    this.problems = problems;
  }

  /** Empty if the type cannot be implemented at all. Lesser errors leave a partial camera. */
  public static Optional<Camera> bind(Declaration type, Vocabulary vocabulary, Problems problems) {
    CameraBinder binder = new CameraBinder(type, vocabulary, problems);
    return binder.isImplementable() ? Optional.of(binder.camera()) : Optional.empty();
  }

  private boolean isImplementable() {
    int errors = problems.errorCount();
    refuse(Trait.NOT_AN_INTERFACE, Message.NOT_AN_INTERFACE);
    if (!type.has(Trait.NOT_AN_INTERFACE)) {
      refuse(Trait.GENERIC, Message.GENERIC_INTERFACE);
      refuse(Trait.PRIVATE, Message.PRIVATE_INTERFACE);
      refuse(Trait.SEALED, Message.SEALED_INTERFACE);
    }
    if (type.methods().size() > METHOD_LIMIT) {
      problems.add(
          type.site(), Message.TOO_MANY_METHODS, type.name(), type.methods().size(), METHOD_LIMIT);
    }
    return problems.errorCount() == errors;
  }

  private void refuse(Trait trait, Message message) {
    if (type.has(trait)) {
      problems.add(type.site(), message, type.name());
    }
  }

  private Camera camera() {
    Optional<Lens> own = type.lenses().size() == 1 ? lens(type.lenses(), "") : Optional.empty();
    Map<String, Computation> bySignature = new LinkedHashMap<>();
    for (Method method : type.methods()) {
      computation(method)
          .ifPresent(found -> bySignature.merge(method.signature(), found, this::merge));
    }
    type.otherMethods().forEach(this::checkMethodWithBody);
    return new Camera(
        type,
        Settings.of(type.projection()),
        OutputNames.of(type, problems),
        own,
        List.copyOf(lenses),
        budgets(type.budgets()),
        List.copyOf(bySignature.values()));
  }

  private Optional<Computation> computation(Method method) {
    if (method.generic()) {
      problems.add(method.site(), Message.GENERIC_METHOD, method.name());
      return Optional.empty();
    }
    Operation operation = vocabulary.operationOf(method);
    int errors = problems.errorCount();
    Optional<Lens> lens = lensOf(method);
    if (problems.errorCount() > errors) {
      return Optional.empty();
    }
    if (lens.isEmpty() && operation.needsLens()) {
      problems.add(method.site(), Message.NO_LENS, method.name());
      return Optional.empty();
    }
    boolean implied = type.has(Trait.GETS_PROJECTIONS);
    List<Parameter> parameters =
        new ParameterBinder(method, operation, lens, implied, vocabulary, problems).bind();
    Computation computation =
        new Computation(method, operation, lens, parameters, budgets(method.budgets()));
    boolean understood = problems.errorCount() == errors;
    new SignatureRules(computation, problems).check(understood);
    if (!understood) {
      return Optional.empty();
    }
    OperationHints.checkName(method, problems);
    return Optional.of(computation);
  }

  private Optional<Lens> lensOf(Method method) {
    if (!method.lenses().isEmpty()) {
      return lens(method.lenses(), method.name());
    }
    Optional<Lens> inherited = lens(method.inheritedLenses(), type.name().toString());
    Optional<LensKind> named = vocabulary.lensNamedBy(method.name());
    if (named.isEmpty() || inherited.map(Lens::kind).equals(named)) {
      return inherited;
    }
    Lens unpinned = new Lens(named.get(), Map.of());
    lenses.add(unpinned);
    return Optional.of(unpinned);
  }

  private Optional<Lens> lens(List<AnnotationUse> uses, String owner) {
    List<Lens> found = uses.stream().map(use -> Lens.of(use, vocabulary)).toList();
    for (int i = 1; i < found.size(); i++) {
      if (!found.get(i).sameAs(found.get(0))) {
        problems.add(
            uses.get(i).site(), Message.TWO_LENSES, owner, uses.get(0).name(), uses.get(i).name());
        return Optional.empty();
      }
    }
    Optional<Lens> lens = found.stream().findFirst();
    lens.filter(lenses::add).ifPresent(this::checkPinsAgree);
    return lens;
  }

  private void checkPinsAgree(Lens lens) {
    for (Forms forms : lens.kind().forms()) {
      List<Value> pair = forms.conflict(lens.pins().keySet());
      if (!pair.isEmpty()) {
        Site site = lens.pin(pair.get(1)).orElseThrow().site();
        problems.add(site, Message.EXCLUSIVE, pair.get(1), pair.get(0), forms);
      }
    }
  }

  /** Two parents may bring the same method, if they mean the same by it. */
  private Computation merge(Computation first, Computation second) {
    boolean sameLens =
        (first.lens().isPresent() && second.lens().isPresent())
            ? first.lens().get().sameAs(second.lens().get())
            : first.lens().equals(second.lens());
    if (!sameLens
        || first.operation() != second.operation()
        || !values(first).equals(values(second))) {
      problems.add(
          type.site(),
          Message.INHERITED_TWICE,
          first.source().signature(),
          first.source().owner(),
          second.source().owner());
    }
    List<Budget> both = Stream.concat(first.budgets().stream(), second.budgets().stream()).toList();
    return new Computation(
        first.source(), first.operation(), first.lens(), first.parameters(), both);
  }

  private void checkMethodWithBody(Method method) {
    List<AnnotationUse> uses = new ArrayList<>(method.lenses());
    method.compute().ifPresent(uses::add);
    uses.addAll(method.budgets());
    uses.forEach(use -> problems.add(use.site(), Message.MISPLACED, use.name()));
    if (type.has(Trait.GETS_PROJECTIONS)
        && type.methods().stream().anyMatch(m -> m.signature().equals(method.signature()))) {
      problems.add(method.site(), Message.BODY_HIDES_BUILDER, method.name());
    }
  }

  private static List<Value> values(Computation computation) {
    return computation.parameters().stream().map(Parameter::value).toList();
  }

  private static List<Budget> budgets(List<AnnotationUse> uses) {
    return uses.stream().map(Budget::of).toList();
  }
}
