package org.isoblade.design.input;

import static org.isoblade.design.units.Dimension.CONDUCTIVITY;
import static org.isoblade.design.units.Dimension.DENSITY;
import static org.isoblade.design.units.Dimension.EXPANSIVITY;
import static org.isoblade.design.units.Dimension.FILM_COEFFICIENT;
import static org.isoblade.design.units.Dimension.FORCE;
import static org.isoblade.design.units.Dimension.HEAT_FLUX;
import static org.isoblade.design.units.Dimension.LENGTH;
import static org.isoblade.design.units.Dimension.MASS_FLOW;
import static org.isoblade.design.units.Dimension.NUMBER;
import static org.isoblade.design.units.Dimension.PRESSURE;
import static org.isoblade.design.units.Dimension.ROTATIONAL_SPEED;
import static org.isoblade.design.units.Dimension.SPECIFIC_HEAT;
import static org.isoblade.design.units.Dimension.STRESS;
import static org.isoblade.design.units.Dimension.TEMPERATURE;
import static org.isoblade.design.units.Dimension.TEMPERATURE_DIFFERENCE;
import static org.isoblade.design.units.Dimension.TIME;
import static org.isoblade.design.units.Dimension.VELOCITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.files.DataTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds values that can be solved but that no blade or test rig has: slips of a digit, a unit or a
 * prefix. The ranges are our own, and wide, so that a warning is worth reading.
 */
final class Plausibility {
  /** A conductivity from here up is no slip, but a way to ask for metal of one temperature. */
  private static final double ISOTHERMAL = 1e5;

  /** In SI, for the keys that start and end so, without their lists' numbers. */
  private record Bounds(String start, String end, Dimension dimension, double least, double most) {
    boolean isFor(String key) {
      return key.endsWith(end) && key.startsWith(start);
    }

    /** Zero turns a term off, as an h or a speed, except where it is a temperature. */
    boolean holds(double si) {
      return (Math.abs(si) >= least && Math.abs(si) <= most)
          || (si == 0 && dimension != TEMPERATURE)
          || (si >= ISOTHERMAL && start.equals("material."));
    }
  }

  /** The first that fits a key and its unit counts. */
  private static final List<Bounds> RANGES =
      List.of(
          new Bounds("uncertainty.", "temperature", TEMPERATURE_DIFFERENCE, 0, 300),
          new Bounds("measured.", "uncertainty", TEMPERATURE_DIFFERENCE, 0.01, 50),
          new Bounds("", "temperature", TEMPERATURE, 150, 3000),
          new Bounds("limit.coating", "", TEMPERATURE, 150, 3000),
          new Bounds("", "wall_limit", TEMPERATURE, 150, 3000),
          new Bounds("", "rupture", TEMPERATURE, 150, 3000),
          new Bounds("material.", "conductivity", TEMPERATURE, 0, 3000),
          new Bounds("stress.", "", TEMPERATURE, 0, 3000),
          new Bounds("", "hub_to_base", TEMPERATURE_DIFFERENCE, 0, 300),
          new Bounds("", "approach", TEMPERATURE_DIFFERENCE, 0, 300),
          new Bounds("gas.", ".h", FILM_COEFFICIENT, 10, 3e4),
          new Bounds("", "gas_h", FILM_COEFFICIENT, 10, 3e4),
          new Bounds("", ".h", FILM_COEFFICIENT, 10, 3e5),
          new Bounds("", "heat_flux", HEAT_FLUX, 0, 3e7),
          new Bounds("material.", "conductivity", CONDUCTIVITY, 0.1, 500),
          new Bounds("", "coating.conductivity", CONDUCTIVITY, 0.02, 500),
          new Bounds("", "coating.thickness", LENGTH, 1e-6, 5e-3),
          new Bounds("", "pressure", PRESSURE, 2e3, 4e7),
          new Bounds("", "pressure_loss", PRESSURE, 0, 1e6),
          new Bounds("", "velocity", VELOCITY, 1, 1500),
          new Bounds("", "mass_flow", MASS_FLOW, 1e-6, 3),
          new Bounds("", "gas_flow", MASS_FLOW, 1e-3, 50),
          new Bounds("", "fuel_flow", MASS_FLOW, 1e-3, 50),
          new Bounds("", "engine_flow", MASS_FLOW, 0.05, 2000),
          new Bounds("", "speed", ROTATIONAL_SPEED, 10 * Math.PI / 3, 5e4 * Math.PI / 3),
          new Bounds("", "density", DENSITY, 1500, 23_000),
          new Bounds("", "youngs_modulus", STRESS, 1e9, 1e12),
          new Bounds("", "centrifugal_stress", STRESS, 1e5, 3e9),
          new Bounds("", "rupture", STRESS, 1e6, 3e9),
          new Bounds("", "centrifugal_force", FORCE, 0, 1e7),
          new Bounds("stress.", "expansion", EXPANSIVITY, 1e-7, 1e-4),
          new Bounds("", "specific_heat", SPECIFIC_HEAT, 500, 2e4),
          new Bounds("", "life", TIME, 60, 3.6e9),
          new Bounds("", "rupture", TIME, 60, 3.6e9),
          new Bounds("", "duration", TIME, 0, 2e5),
          new Bounds("blade.", "perimeter", LENGTH, 2e-3, 5),
          new Bounds("blade.", "chord", LENGTH, 1e-3, 2),
          new Bounds("coolant.", "length", LENGTH, 1e-3, 5),
          new Bounds("passage.", "length", LENGTH, 1e-3, 5),
          new Bounds("", "root_radius", LENGTH, 2e-3, 5),
          new Bounds("", "mean_diameter", LENGTH, 5e-3, 10),
          new Bounds("", "enhancement", NUMBER, 0, 30),
          new Bounds("", "entry_loss", NUMBER, 0, 30),
          new Bounds("", "turn_loss", NUMBER, 0, 30));

  /** Keys whose values are the user's own words, or many bare numbers. */
  private static final List<String> PASSED_OVER =
      List.of(
          "title", "name", "file", "column", "layer", "sheet", "fed_by", "from", "to", "points");

  private final Unit lengthUnit;
  private final List<String> warnings = new ArrayList<>();
  private boolean coatingDoubted;
  private boolean bareLengthDoubted;

  private Plausibility(Value root) {
    lengthUnit = root.lengthUnit();
    visit(root, "");
  }

  /** For the values written in a case: one warning for each, or for each list of them. */
  static List<String> warnings(Value root) {
    return new Plausibility(root).warnings;
  }

  /** Whether a coating has its warning already, so that what follows from it needs none. */
  static boolean doubtsACoating(Value root) {
    return new Plausibility(root).coatingDoubted;
  }

  /** For a table along a wall, whose values may fall to nothing in places. */
  static Optional<String> ofColumn(
      Value spec, Dimension dimension, Unit unit, DataTable table, double[] si) {
    int lowest = 0;
    int highest = 0;
    for (int row = 0; row < si.length; row++) {
      lowest = si[row] < si[lowest] ? row : lowest;
      highest = Math.abs(si[row]) > Math.abs(si[highest]) ? row : highest;
    }
    for (Bounds range : RANGES) {
      if (range.dimension() == dimension && range.isFor(spec.key())) {
        int row = dimension == TEMPERATURE && range.holds(si[highest]) ? lowest : highest;
        if (range.holds(si[row])) {
          break;
        }
        String fault = spec.key() + fault(si[row], range, unit);
        return Optional.of(new Problem(table.file(), table.line(row), fault, null).toString());
      }
    }
    return Optional.empty();
  }

  /** The kind of a value is its dotted key without the numbers of list items. */
  private void visit(Value value, String kind) {
    if (value.isTable()) {
      for (String name : value.keys()) {
        if (!PASSED_OVER.contains(name)) {
          visit(value.get(name), kind.isEmpty() ? name : kind + "." + name);
        }
      }
    } else if (value.isList()) {
      int before = warnings.size();
      for (Value item : value.items()) {
        // A table of properties in the wrong unit is one slip, however many its rows.
        if (item.isTable() || warnings.size() == before) {
          visit(item, kind);
        }
      }
    } else {
      String fault = fault(value, kind);
      if (fault != null) {
        warnings.add(value.here(value.key() + fault, null).toString());
      }
    }
  }

  private @Nullable String fault(Value value, String kind) {
    String typed = Objects.requireNonNullElse(value.peekText(), "").strip();
    String unit = typed.substring(Unit.endOfNumber(typed)).strip();
    boolean hasUnit = unit.length() < typed.length() || kind.endsWith("unit");
    Optional<String> doubt = hasUnit ? Unit.doubt(unit) : Optional.empty();
    if (doubt.isPresent()) {
      return ": " + doubt.get();
    }
    for (Bounds range : RANGES) {
      boolean possible = hasUnit || range.dimension == LENGTH || range.dimension == NUMBER;
      double si = possible && range.isFor(kind) ? si(value, unit, range.dimension()) : Double.NaN;
      if (!Double.isNaN(si)) {
        return range.holds(si) ? null : once(value, unit, si, range);
      }
    }
    return null;
  }

  /** A wrong length_unit makes every bare length wrong, so only the first is warned of. */
  private @Nullable String once(Value value, String unit, double si, Bounds range) {
    coatingDoubted |= range.end().startsWith("coating.");
    if (value.isText() || range.dimension() != LENGTH) {
      return fault(si, range, Unit.parse(unit, range.dimension()));
    }
    boolean first = !bareLengthDoubted;
    bareLengthDoubted = true;
    return first ? fault(si, range, lengthUnit) + ", which is the case's length_unit" : null;
  }

  /** NaN unless the value is of this dimension. Its faults are for its reader to report. */
  private double si(Value value, String unit, Dimension dimension) {
    String text = value.peekText();
    if (text == null) {
      double bare = value.peekNumber();
      return dimension == LENGTH ? lengthUnit.toSi(bare) : dimension == NUMBER ? bare : Double.NaN;
    }
    try {
      return Unit.isOf(unit, dimension) ? Unit.quantity(text, dimension) : Double.NaN;
    } catch (InputException e) {
      return Double.NaN;
    }
  }

  /** In the unit in which it was typed, which may be the slip. */
  private static String fault(double si, Bounds range, Unit unit) {
    boolean high = Math.abs(si) > range.most();
    String symbol = unit.symbol().isEmpty() ? "" : " " + unit.symbol();
    return " is "
        + Figures.of(unit.fromSi(si))
        + symbol
        + (high ? ", and more than " : ", and less than ")
        + Figures.of(unit.fromSi(high ? range.most() : range.least()), 3)
        + symbol
        + " is implausible; check the number"
        + (symbol.isEmpty() ? "" : " and its unit");
  }
}
