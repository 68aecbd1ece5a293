package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.model.DesignLimits;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Section;

/** Reads {@code [optimize]}. */
final class OptimizeReader {

  private OptimizeReader() {}

  static DesignLimits read(Value table, Section section) {
    table.only("min_wall", "min_ligament", "min_diameter", "keep", "fixed");
    double wall = table.get("min_wall").positive(Dimension.LENGTH);
    List<Integer> fixed = new ArrayList<>();
    for (Value number : table.has("fixed") ? table.get("fixed").oneOrMore() : List.<Value>of()) {
      fixed.add(number.count(1, section.passages().size()) - 1);
    }
    return new DesignLimits(
        wall,
        table.has("min_ligament") ? table.get("min_ligament").positive(Dimension.LENGTH) : wall,
        table.get("min_diameter").positive(Dimension.LENGTH),
        !table.has("keep") || table.get("keep").choice("area", "flow").equals("area"),
        List.copyOf(fixed),
        table.location(),
        (table.has("keep") ? table.get("keep") : table).location());
  }
}
