package org.isoblade.report.output;

import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.report.drawing.Drawing;
import org.isoblade.report.model.Figure;

/** Draws each figure once in each unit system, for the page, the SVG and the PNG together. */
final class Drawings {
  private final Map<Figure, Map<UnitSystem, Drawing.Pair>> drawn =
      Collections.synchronizedMap(new IdentityHashMap<>());

  Drawing.Pair of(Figure figure, UnitSystem units) {
    return drawn
        .computeIfAbsent(figure, f -> Collections.synchronizedMap(new EnumMap<>(UnitSystem.class)))
        .computeIfAbsent(units, u -> Drawing.Pair.of(figure, u));
  }
}
