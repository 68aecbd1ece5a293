package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.boundary.Wall;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.cooling.section.Feed;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;
import org.isoblade.relaxation.Numerics;
import org.jspecify.annotations.Nullable;

/** Reads a section's case file part by part, going on after a problem wherever it can. */
final class ModelReader {
  /** A probe this share of the perimeter outside the metal is a point on the wall, rounded. */
  private static final double ON_THE_WALL = 1e-4;

  private final Document document;
  private final Value root;
  private final Findings findings;
  private final List<Wall> walls = new ArrayList<>();
  private final List<Model.Zone> zones = new ArrayList<>();
  private final Map<String, Point> probes = new LinkedHashMap<>();
  private @Nullable FeedReader feeds;

  ModelReader(Document document) {
    this.document = document;
    root = document.root();
    findings = new Findings(root.lengthUnit());
  }

  /** A section that is given stands for the case's own, with the same passages in order. */
  Model read(@Nullable Section changed) {
    if (!root.has("outline")) {
      refuseOtherKinds();
    }
    if (findings.attempt(() -> root.only(CaseKeys.ROOT)) == null && mayLackATable()) {
      // A misspelt table would otherwise also be reported by all that misses it.
      throw findings.failure();
    }
    String title = findings.attempt(() -> Model.titleOf(document));
    UnitSystem units = findings.attempt(() -> Model.unitsOf(document));
    Conductivity conductivity =
        findings.attempt(() -> MaterialReader.conductivity(root.get("material")));
    Numerics numerics = findings.attempt(() -> NumericsReader.read(root));
    Value gas = findings.attempt(() -> root.get("gas").only(CaseKeys.GAS));
    List<Value> coolant =
        findings.attempt(
            () ->
                root.has("coolant")
                    ? List.of(root.get("coolant").only(CaseKeys.COOLANT))
                    : List.of());
    int before = findings.problemCount();
    SectionReader.Layout layout = findings.attempt(() -> SectionReader.read(root, findings));
    if (layout == null) {
      throw findings.failure();
    }
    // Faulty passages are left out, and tables that name passages by number would miss them.
    boolean numbered = findings.problemCount() == before;
    Section section = changed != null ? changed : layout.section();
    if (gas != null) {
      readWall(section, 0, List.of(gas));
    }
    for (int i = 0; coolant != null && i < section.passages().size(); i++) {
      List<Value> layers = new ArrayList<>(coolant);
      layers.addAll(layout.tables().get(i));
      readWall(section, i + 1, layers);
    }
    if (changed == null) {
      findings.attempt(() -> readProbes(section));
      findings.attempt(
          () ->
              numbered && root.has("optimize")
                  ? OptimizeReader.read(root.get("optimize"), section)
                  : null);
      findings.attempt(
          () -> root.has("stress") ? StressReader.read(root.get("stress"), section) : null);
      findings.attempt(
          () ->
              numbered && root.has("uncertainty")
                  ? Spreads.read(root.get("uncertainty"), section)
                  : null);
    }
    if (findings.hasProblems()
        || title == null
        || units == null
        || conductivity == null
        || numerics == null
        || gas == null) {
      throw findings.failure();
    }
    Conduction conduction =
        gas.blame(() -> new Conduction(section, conductivity, walls, List.copyOf(probes.values())));
    Findings ofCoatings = new Findings(root.lengthUnit());
    CoatingLimits.check(conduction, ofCoatings);
    if (!ofCoatings.warnings().isEmpty() && !Plausibility.doubtsACoating(root)) {
      ofCoatings.warnings().forEach(findings::warn);
    }
    CooledSection cooling = null;
    if (feeds != null || gas.has("flow") || gas.has("boundary_layer") || gas.has("film")) {
      FeedReader flows = feeds;
      GasSide side = findings.attempt(() -> GasReader.read(gas, section, walls.get(0), findings));
      List<Feed> all = findings.attempt(() -> flows == null ? List.of() : flows.feeds());
      if (side == null || all == null) {
        throw findings.failure();
      }
      cooling = new CooledSection(conduction, side, all);
    }
    return new Model(
        document,
        title,
        units,
        cooling == null ? conduction : cooling.estimate(),
        cooling,
        numerics,
        List.copyOf(probes.keySet()),
        List.copyOf(zones),
        findings.warnings());
  }

  private boolean mayLackATable() {
    return !(root.has("outline") && root.has("gas") && root.has("material"))
        || root.keys().stream()
            .filter(key -> !CaseKeys.ROOT.contains(key))
            .map(root::get)
            .anyMatch(value -> value.isTable() || value.isList());
  }

  /** Some commands' cases have no section; each is known by one table. */
  private void refuseOtherKinds() {
    String[][] kinds = {
      {"rotor", "supply"}, {"vane", "vane"}, {"stage", "stage"}, {"blade", "span or flow"}
    };
    for (String[] kind : kinds) {
      if (root.has(kind[0])) {
        throw root.error("has no section; it is one for " + kind[1] + ", so run that");
      }
    }
  }

  private void readWall(Section section, int index, List<Value> layers) {
    Value owner = layers.isEmpty() ? root.get("outline") : layers.get(layers.size() - 1);
    WallReader reader = new WallReader(section, index, owner, findings);
    Wall wall = findings.attempt(() -> reader.read(layers));
    if (wall != null) {
      walls.add(wall);
      zones.addAll(reader.zones());
      if (index > 0 && WallReader.last(layers, CaseKeys.FLOW) != null) {
        FeedReader flows = feeds != null ? feeds : new FeedReader(root, findings);
        feeds = flows;
        findings.attempt(() -> flows.add(section, index, wall, layers));
      }
    }
  }

  private Map<String, Point> readProbes(Section section) {
    for (Value table : root.items("probe")) {
      findings.attempt(() -> readProbe(table.only("name", "at"), section));
    }
    return probes;
  }

  private Point readProbe(Value table, Section section) {
    String name = table.get("name").text();
    Point at = table.get("at").point();
    if (!section.holds(at, ON_THE_WALL * section.outline().perimeter())) {
      String message =
          "probe \""
              + name
              + "\" at "
              + Section.PLACE
              + " is outside the metal; move it onto or into the metal";
      throw new InputException(List.of(table.get("at").here(message, at)));
    }
    if (probes.put(name, section.nearestMetal(at)) != null) {
      throw table.get("name").error("is that of an earlier probe; rename it");
    }
    return at;
  }
}
