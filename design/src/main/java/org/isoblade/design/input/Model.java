package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;
import org.isoblade.relaxation.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * A section's case file, checked and in SI.
 *
 * @param conduction with estimated film coefficients, where flows give them
 * @param cooling null if every wall's condition is given outright
 * @param probeNames in the order of the conduction problem's probes
 */
public record Model(
    Document document,
    String title,
    UnitSystem units,
    Conduction conduction,
    @Nullable CooledSection cooling,
    Numerics numerics,
    List<String> probeNames,
    List<Zone> zones,
    List<String> warnings) {
  /** A stretch of a wall, counter-clockwise from one station to another, and its dotted key. */
  public record Zone(String key, int wall, double from, double to) {
    boolean covers(double station) {
      return from < to ? station >= from && station < to : station >= from || station < to;
    }
  }

  public static Model of(Document document) {
    Model read = asPartOf(document);
    List<String> all = new ArrayList<>(document.warnings());
    all.addAll(read.warnings);
    return new Model(
        document,
        read.title,
        read.units,
        read.conduction,
        read.cooling,
        read.numerics,
        read.probeNames,
        read.zones,
        List.copyOf(all));
  }

  /** For a study with more of the case to read, which adds {@link Document#warnings} itself. */
  public static Model asPartOf(Document document) {
    return new ModelReader(document).read(null);
  }

  /** The case's title, or else its file's name. */
  public static String titleOf(Document document) {
    Value title = document.root().find("title");
    return title != null ? title.text() : String.valueOf(document.file().getFileName());
  }

  public static UnitSystem unitsOf(Document document) {
    Value units = document.root().find("units");
    return units != null && units.choice("si", "us").equals("us") ? UnitSystem.US : UnitSystem.SI;
  }

  public Section section() {
    return conduction.section();
  }

  /**
   * The same case with another problem in it, such as a changed section. Where flows give the film
   * coefficients, the walls are read again for that section and the problem's own are ignored.
   */
  public Model with(Conduction other) {
    if (cooling == null) {
      return solvedAs(other);
    }
    CooledSection flows =
        other.section().equals(section())
            ? cooling
            : Objects.requireNonNull(new ModelReader(document).read(other.section()).cooling());
    Conduction template = other.withWalls(flows.template().walls());
    CooledSection changed = new CooledSection(template, flows.gas(), flows.feeds());
    return new Model(
        document, title, units, changed.estimate(), changed, numerics, probeNames, zones, warnings);
  }

  /** The same case with exactly this problem, such as one whose film coefficients have settled. */
  public Model solvedAs(Conduction other) {
    return new Model(document, title, units, other, cooling, numerics, probeNames, zones, warnings);
  }

  /** A warning, if metal of these temperatures lies beyond the conductivity table. */
  public Optional<String> beyondConductivity(double coldest, double hottest) {
    Conductivity k = conduction.conductivity();
    if (k.isConstant() || (coldest >= k.coldest() && hottest <= k.hottest())) {
      return Optional.empty();
    }
    return Optional.of(
        "the metal runs from "
            + range(coldest, hottest)
            + " but the conductivity table only from "
            + range(k.coldest(), k.hottest())
            + "; beyond it k keeps its end value");
  }

  /** A warning, if metal of this temperature has started to melt. */
  public Optional<String> melting(double hottest) {
    return MaterialReader.melting(document.root().get("material"), hottest, units);
  }

  private String range(double from, double to) {
    return units.show(from, Dimension.TEMPERATURE) + " to " + units.show(to, Dimension.TEMPERATURE);
  }

  public Model with(Numerics other) {
    return new Model(
        document, title, units, conduction, cooling, other, probeNames, zones, warnings);
  }
}
