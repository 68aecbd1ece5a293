package org.isoblade.design.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.isoblade.boundary.Wall;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.design.input.Model;
import org.isoblade.design.input.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Clearances;
import org.isoblade.profiles.Clearances.Gap;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;

/**
 * The table {@code [optimize]}.
 *
 * @param minDiameter hydraulic
 * @param keepsArea whether the total passage area stays; flows that the case gives always do
 * @param free the passages that may change, counted from 0
 */
public record Rules(
    double minWall,
    double minLigament,
    double minDiameter,
    boolean keepsArea,
    List<Integer> free,
    List<String> warnings) {
  private static final int MOST_FREE = 60;

  /** Aimed at beyond each limit, so that rounding in the written case cannot break it. */
  static final double MARGIN = 1.0005;

  public static Rules read(Model model) {
    Value root = model.document().root();
    if (!root.has("optimize")) {
      throw root.error("has no [optimize]; add it, with min_wall and min_diameter");
    }
    Value table =
        root.get("optimize").only("min_wall", "min_ligament", "min_diameter", "keep", "fixed");
    double wall = table.get("min_wall").positive(Dimension.LENGTH);
    double diameter = table.get("min_diameter").positive(Dimension.LENGTH);
    boolean keepsArea =
        !table.has("keep") || table.get("keep").choice("area", "flow").equals("area");
    CooledSection cooling = model.cooling();
    if (!keepsArea && (cooling == null || cooling.feeds().isEmpty())) {
      throw table
          .get("keep")
          .error("needs passages whose h comes from a flow; give mass_flow, or keep the area");
    }
    List<Wall> walls = (cooling == null ? model.conduction() : cooling.template()).walls();
    Set<Integer> fixed = new TreeSet<>();
    for (Value number : table.has("fixed") ? table.get("fixed").oneOrMore() : List.<Value>of()) {
      fixed.add(number.count(1, walls.size() - 1) - 1);
    }
    List<Integer> free = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i + 1 < walls.size(); i++) {
      if (!fixed.contains(i) && walls.get(i + 1).breaks().length > 1) {
        warnings.add(
            "passage \""
                + model.section().passages().get(i).name()
                + "\" stays as it is, because its zones or tables are tied to places");
      } else if (!fixed.contains(i)) {
        free.add(i);
      }
    }
    if (free.isEmpty() || free.size() > MOST_FREE) {
      throw table.error(
          "has "
              + free.size()
              + " passages free to change; it takes 1 to "
              + MOST_FREE
              + ", so change fixed or the passages");
    }
    double ligament =
        table.has("min_ligament") ? table.get("min_ligament").positive(Dimension.LENGTH) : wall;
    return new Rules(wall, ligament, diameter, keepsArea, List.copyOf(free), List.copyOf(warnings));
  }

  double least(Gap gap) {
    return gap.other() < 0 ? minWall : minLigament;
  }

  /** The gaps that a free passage has, those within {@code reach} of their limit at least. */
  List<Gap> gaps(Shape outline, List<Shape> passages, double reach) {
    List<Gap> gaps = new ArrayList<>(Clearances.toOutline(outline, passages));
    gaps.addAll(Clearances.betweenPassages(passages, minLigament + reach));
    gaps.removeIf(gap -> !free.contains(gap.passage()) && !free.contains(gap.other()));
    return gaps;
  }

  /** By how much, as a length, the section breaks the worst-kept rule; zero if it keeps all. */
  public double violation(Section section) {
    List<Shape> shapes = section.passages().stream().map(Passage::shape).toList();
    double worst = 0;
    for (Gap gap : gaps(section.outline(), shapes, 0)) {
      worst = Math.max(worst, least(gap) - gap.thickness());
    }
    for (int i : free) {
      worst = Math.max(worst, minDiameter - shapes.get(i).hydraulicDiameter());
    }
    return worst;
  }
}
