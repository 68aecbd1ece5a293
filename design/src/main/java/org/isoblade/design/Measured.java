package org.isoblade.design;

import java.util.List;
import org.isoblade.design.model.Readings;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.TemperatureField;

/** The readings of a test beside a solved section: kelvin and metres. */
public final class Measured {
  /**
   * One reading.
   *
   * @param name the file's name for it; empty if it has none
   * @param line of the file, counted from 1
   * @param at on a wall or in the metal
   */
  public record Reading(String name, int line, Point at, double measured, double computed) {
    /** Computed less measured. */
    public double miss() {
      return computed - measured;
    }
  }

  private final List<Reading> readings;

  Measured(Readings given, TemperatureField field) {
    double[] computed = given.computedIn(field);
    Reading[] all = new Reading[computed.length];
    for (int i = 0; i < all.length; i++) {
      Readings.Row row = given.rows().get(i);
      all[i] = new Reading(row.name(), row.line(), row.at(), row.temperature(), computed[i]);
    }
    readings = List.of(all);
  }

  /** In the file's order, without the blank ones. */
  public List<Reading> readings() {
    return readings;
  }

  /** The mean size of the misses, whatever their signs. */
  public double meanMiss() {
    return readings.stream().mapToDouble(one -> Math.abs(one.miss())).average().orElseThrow();
  }

  /** The size of the largest miss. */
  public double largestMiss() {
    return readings.stream().mapToDouble(one -> Math.abs(one.miss())).max().orElseThrow();
  }

  /** The mean miss with its sign: positive if the model runs hotter than the test. */
  public double bias() {
    return readings.stream().mapToDouble(Reading::miss).average().orElseThrow();
  }
}
