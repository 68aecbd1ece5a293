package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;

/** The keys that the main tables of a section's case file may hold. */
public final class CaseKeys {
  static final List<String> COMMON = List.of("format", "title", "units", "length_unit");
  static final List<String> ROOT =
      with(
          COMMON,
          "outline",
          "material",
          "gas",
          "coolant",
          "passage",
          "probe",
          "grid",
          "solver",
          "span",
          "limit",
          "stress",
          "uncertainty",
          "measured",
          "optimize");

  static final List<String> OUTLINE =
      with(
          ShapeReader.KEYS,
          "section",
          "naca",
          "chord",
          "pritchard",
          "leading_edge",
          "trailing_edge");

  /** The keys of a wall that meets a fluid, and those that each stand alone in their place. */
  public static final List<String> CONVECTIVE =
      List.of("h", "temperature", "emissivity", "coating");

  public static final List<String> FIXED = List.of("insulated", "wall_temperature", "heat_flux");

  /** The tables of {@code [gas]} from which its h is predicted. */
  public static final List<String> GAS_FLOWS = List.of("flow", "boundary_layer");

  static final List<String> GAS =
      with(WallReader.KEYS, "zone", "flow", "boundary_layer", "film", "film_row");

  /** Those of a coolant's flow that suit a passage of any size, as ribs, pins and jets do not. */
  public static final List<String> PLAIN_FLOW =
      List.of(
          "fluid",
          "mass_flow",
          "pressure",
          "exit_pressure",
          "fuel_air_ratio",
          "correlation",
          "length",
          "entry_loss",
          "enhancement",
          "friction_enhancement");

  private static final List<String> SHARED_FLOW =
      with(PLAIN_FLOW, "fins", "corrugation", "impingement", "ribs", "pins", "jet_array");
  static final List<String> FLOW = with(SHARED_FLOW, "fed_by", "turn_loss");
  static final List<String> COOLANT = both(WallReader.KEYS, SHARED_FLOW);
  static final List<String> ZONE = with(WallReader.KEYS, "from", "to");
  static final List<String> PASSAGE =
      with(
          both(both(ShapeReader.KEYS, PassageReader.KEYS), both(PassageReader.PICKS, COOLANT)),
          "name",
          "open",
          "fed_by",
          "turn_loss",
          "zone");

  private CaseKeys() {}

  static List<String> with(List<String> keys, String... more) {
    return both(keys, List.of(more));
  }

  public static List<String> both(List<String> first, List<String> second) {
    List<String> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }
}
