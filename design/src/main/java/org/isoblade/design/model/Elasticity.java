package org.isoblade.design.model;

import java.util.List;
import org.isoblade.relaxation.Beam;

/** The section as an elastic beam, and the temperatures that its tables of properties cover. */
public record Elasticity(Beam beam, List<Coverage> tables) {
  /** The first and last temperature of one table, and its name for a warning. */
  public record Coverage(String name, double coldest, double hottest) {}
}
