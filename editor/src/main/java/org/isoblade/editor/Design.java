package org.isoblade.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isoblade.design.Case;
import org.isoblade.design.input.edit.Draft;
import org.isoblade.design.input.edit.DraftPassage;
import org.isoblade.design.input.edit.Setting;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The shapes and values that the page lets its user change, in SI.
 *
 * @param system the one that the case asks for
 * @param units what each system shows each quantity in
 */
record Design(
    String title,
    UnitSystem system,
    Map<UnitSystem, Map<Dimension, Unit>> units,
    Line outline,
    List<Passage> passages,
    List<Setting> settings) {
  private static final Map<UnitSystem, Map<Dimension, Unit>> UNITS = allUnits();

  /** As {@link DraftPassage}. The diameter is the hydraulic one. */
  record Passage(
      String name,
      Line ring,
      Point center,
      double diameter,
      boolean round,
      @Nullable String whyFixed,
      @Nullable String whyKept,
      List<Setting> settings) {}

  static Design of(Draft draft) {
    Case source = draft.toCase();
    return new Design(
        source.title(),
        source.units(),
        UNITS,
        Line.of(draft.outline()),
        draft.passages().stream().map(Design::passage).toList(),
        draft.settings());
  }

  private static Passage passage(DraftPassage drafted) {
    Shape shape = drafted.passage().shape();
    return new Passage(
        drafted.passage().name(),
        Line.of(shape),
        shape.center(),
        shape.hydraulicDiameter(),
        shape instanceof Ellipse ellipse && ellipse.isCircle(),
        drafted.whyFixed(),
        drafted.whyKept(),
        drafted.settings());
  }

  private static Map<UnitSystem, Map<Dimension, Unit>> allUnits() {
    Map<UnitSystem, Map<Dimension, Unit>> all = new EnumMap<>(UnitSystem.class);
    for (UnitSystem system : UnitSystem.values()) {
      Map<Dimension, Unit> units = new EnumMap<>(Dimension.class);
      for (Dimension dimension : Dimension.values()) {
        units.put(dimension, system.unit(dimension));
      }
      all.put(system, units);
    }
    return all;
  }
}
