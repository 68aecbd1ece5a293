package org.isoblade.design;

import java.util.List;
import java.util.stream.Stream;
import org.isoblade.cooling.vane.Vane;
import org.isoblade.design.model.VaneCase;

/** Tested vanes scaled to an engine, in SI. Each is asked for by its name. */
public final class VaneStudy extends Study {

  private final List<Vane.Rating> ratings;

  VaneStudy(Case source, List<VaneCase> vanes) {
    super(source);
    ratings = vanes.stream().map(one -> one.vane().rate(one.engine())).toList();
  }

  /** The hottest thermocouple's temperature. */
  public double hotSpot(String vane) {
    return rating(vane).max();
  }

  /** The hottest thermocouple less the coldest. */
  public double spread(String vane) {
    return rating(vane).spread();
  }

  /** The coolant-to-gas ratio that meets the wall's limit and keeps gas out of the film holes. */
  public double ratioNeeded(String vane) {
    return rating(vane).ratioNeeded();
  }

  /** The hottest gas that keeps the wall within its limit, at the engine's coolant ratio. */
  public double highestGasTemperature(String vane) {
    return rating(vane).highestGasTemperature();
  }

  public List<String> warnings() {
    return Stream.concat(
            source.warnings().stream(),
            ratings.stream().flatMap(rating -> rating.warnings().stream()))
        .toList();
  }

  @Internal
  public Vane.Rating rating(String vane) {
    return ratings.stream()
        .filter(rating -> rating.vane().name().equals(vane))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the case has no vane " + vane));
  }

  @Internal
  public List<Vane.Rating> ratings() {
    return ratings;
  }
}
