package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isoblade.boundary.Wall;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.cooling.section.Feed;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.Progress;
import org.isoblade.design.errors.AsRead;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.model.CoatingLimits;
import org.isoblade.design.model.DesignLimits;
import org.isoblade.design.model.Elasticity;
import org.isoblade.design.model.InputUncertainties;
import org.isoblade.design.model.Model;
import org.isoblade.design.model.Readings;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;
import org.isoblade.relaxation.Numerics;
import org.jspecify.annotations.Nullable;

/** Reads a section's case file part by part, going on after a problem wherever it can. */
public final class ModelReader {
  /** A probe this share of the perimeter outside the metal is a point on the wall, rounded. */
  private static final double ON_THE_WALL = 1e-4;

  private final Document document;
  private final Value root;
  private final ProblemLog log;
  private final Progress progress;
  private final List<Wall> walls = new ArrayList<>();
  private final List<Model.Zone> zones = new ArrayList<>();
  private final Map<String, Point> probes = new LinkedHashMap<>();
  private @Nullable FeedReader feeds;

  private ModelReader(Document document, Progress progress) {
    this.progress = progress;
    this.document = document;
    root = document.root();
    log = new ProblemLog(root.lengthUnit());
  }

  public static Model read(Document document) {
    return read(document, Progress.NONE);
  }

  /** The progress is that of the flow through a blade row, which is found as it is read. */
  public static Model read(Document document, Progress progress) {
    return new ModelReader(document, progress).read(null, true);
  }

  /**
   * For a study with more of the case to read, which then adds {@link CaseReader#warnings} itself.
   */
  public static Model readAsPart(Document document) {
    return new ModelReader(document, Progress.NONE).read(null, false);
  }

  /** A section that is given stands for the case's own, with the same passages in order. */
  private Model read(@Nullable Section changed, boolean wholeCase) {
    if (!root.has("outline")) {
      refuseOtherKinds();
    }
    if (log.attempt(() -> root.only(CaseKeys.ROOT)) == null && mayLackATable()) {
      // A misspelt table would otherwise also be reported by all that misses it.
      throw log.failure();
    }
    String title = log.attempt(() -> CaseReader.title(document));
    UnitSystem units = log.attempt(() -> CaseReader.units(root));
    Conductivity conductivity =
        log.attempt(() -> MaterialReader.conductivity(root.get("material")));
    Numerics numerics = log.attempt(() -> NumericsReader.read(root));
    Value gas = log.attempt(() -> root.get("gas").only(CaseKeys.GAS));
    List<Value> coolant =
        log.attempt(
            () ->
                root.has("coolant")
                    ? List.of(root.get("coolant").only(CaseKeys.COOLANT))
                    : List.of());
    int before = log.problemCount();
    SectionReader.Layout layout = log.attempt(() -> SectionReader.read(root, log));
    if (layout == null) {
      throw log.failure();
    }
    // Faulty passages are left out, and tables that name passages by number would miss them.
    boolean numbered = log.problemCount() == before;
    Section section = changed != null ? changed : layout.section();
    if (gas != null) {
      readWall(section, 0, List.of(gas));
    }
    if (coolant != null) {
      readPassages(section, coolant, layout.tables(), numbered);
    }
    DesignLimits limits = null;
    Elasticity elasticity = null;
    InputUncertainties uncertainties = null;
    Readings readings = null;
    if (changed == null) {
      log.attempt(() -> readProbes(section));
      if (numbered && root.has("optimize")) {
        limits = log.attempt(() -> OptimizeReader.read(root.get("optimize"), section));
      }
      if (root.has("stress")) {
        elasticity = log.attempt(() -> StressReader.read(root.get("stress"), section));
      }
      if (numbered && root.has("uncertainty")) {
        uncertainties =
            log.attempt(() -> new UncertaintyReader(section).read(root.get("uncertainty")));
      }
      if (root.has("measured")) {
        readings = log.attempt(() -> MeasuredReader.read(root.get("measured"), section, log));
      }
    }
    if (log.hasProblems()
        || title == null
        || units == null
        || conductivity == null
        || numerics == null
        || gas == null) {
      throw log.failure();
    }
    Conduction conduction =
        gas.blame(() -> new Conduction(section, conductivity, walls, List.copyOf(probes.values())));
    ProblemLog ofCoatings = new ProblemLog(root.lengthUnit());
    CoatingLimits.check(conduction, ofCoatings);
    if (!ofCoatings.warnings().isEmpty() && !Plausibility.doubtsACoating(root)) {
      ofCoatings.warnings().forEach(log::warn);
    }
    CooledSection cooling = cooling(gas, conduction);
    Conduction estimated = cooling == null ? conduction : cooling.estimate();
    List<String> warnings = wholeCase ? CaseReader.warnings(document, true) : new ArrayList<>();
    warnings.addAll(log.warnings());
    return new Model(
        title,
        units,
        estimated,
        cooling,
        numerics,
        List.copyOf(probes.keySet()),
        List.copyOf(zones),
        MaterialReader.alloy(root.get("material")),
        elasticity,
        uncertainties,
        limits,
        readings,
        List.copyOf(warnings),
        origin(document, log.asRead()));
  }

  /** Null if every wall's condition is given outright. */
  private @Nullable CooledSection cooling(Value gas, Conduction given) {
    if (feeds == null
        && !gas.has("flow")
        && !gas.has("boundary_layer")
        && !gas.has("film")
        && !gas.has("film_row")) {
      return null;
    }
    GasSide side =
        log.attempt(() -> GasReader.read(gas, given.section(), walls.get(0), log, progress));
    List<Feed> all = log.attempt(() -> feeds == null ? List.of() : feeds.feeds());
    if (side == null || all == null) {
      throw log.failure();
    }
    GasSide filmed =
        gas.has("film_row") ? new FilmRowReader(root, given, side, all, log).read() : side;
    return new CooledSection(given, filmed, all);
  }

  private static Model.Origin origin(Document document, AsRead asRead) {
    Value root = document.root();
    Value spacing = root.has("grid") ? root.get("grid").find("spacing") : null;
    return new Model.Origin(
        root.location(),
        (spacing == null ? root : spacing).location(),
        other ->
            Objects.requireNonNull(
                new ModelReader(document, Progress.NONE).read(other, false).cooling()),
        asRead);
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

  /** Where faulty passages are left out, a name that is missing is no further problem. */
  private void readPassages(
      Section section, List<Value> coolant, List<List<Value>> tables, boolean all) {
    boolean joined = false;
    for (List<Value> own : tables) {
      joined |= WallReader.last(own, "fed_by") != null;
    }
    SerpentineReader serpentines =
        joined && !all ? null : log.attempt(() -> new SerpentineReader(section, tables));
    for (int i = 0; serpentines != null && i < tables.size(); i++) {
      int index = i + 1;
      List<Value> layers = new ArrayList<>(coolant);
      layers.addAll(tables.get(i));
      List<Value> inherited = new ArrayList<>(layers);
      inherited.addAll(coolant.size(), serpentines.inherited(index));
      Wall wall = readWall(section, index, inherited);
      if (wall != null && WallReader.last(layers, CaseKeys.FLOW) != null) {
        FeedReader flows = feeds != null ? feeds : new FeedReader(root, serpentines, log);
        feeds = flows;
        log.attempt(() -> flows.add(section, index, wall, layers));
      }
    }
  }

  private @Nullable Wall readWall(Section section, int index, List<Value> layers) {
    Value owner = layers.isEmpty() ? root.get("outline") : layers.get(layers.size() - 1);
    WallReader reader = new WallReader(section, index, owner, log);
    Wall wall = log.attempt(() -> reader.read(layers));
    if (wall != null) {
      walls.add(wall);
      zones.addAll(reader.zones());
    }
    return wall;
  }

  private Map<String, Point> readProbes(Section section) {
    for (Value table : root.items("probe")) {
      log.attempt(() -> readProbe(table.only("name", "at"), section));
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
