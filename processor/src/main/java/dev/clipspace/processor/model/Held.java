package dev.clipspace.processor.model;

import java.util.List;
import java.util.Map;

/**
 * The held values that one method gets.
 *
 * @param viewGivers the methods that hold the view; none if this method does not get it
 */
public record Held(Map<Value, Place> places, List<Computation> viewGivers) {
  static final Held NOTHING = new Held(Map.of(), List.of());

  /**
   * Where one value is kept.
   *
   * @param name unique in the interface
   * @param givers the {@code @Hold} methods that give it
   */
  public record Place(String name, List<Computation> givers) {}

  public boolean isEmpty() {
    return places.isEmpty() && viewGivers.isEmpty();
  }

  /** The forms in which the view may have been given. */
  public List<ViewForm> viewForms() {
    return viewGivers.stream().flatMap(giver -> giver.viewForm().stream()).toList();
  }
}
