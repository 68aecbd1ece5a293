package org.isoblade.design.model;

import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.design.errors.SourceLocation;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.TemperatureField;

/**
 * The temperatures measured in a test.
 *
 * @param file as messages name it
 * @param uncertainty one standard deviation of a reading
 * @param placement a sentence that says how the rows found their places
 */
public record Readings(
    List<Row> rows,
    String file,
    OptionalDouble uncertainty,
    String placement,
    SourceLocation location) {
  /** For more places than this, the field's tree is worth building. */
  private static final int FEW = 200;

  public Readings {
    rows = List.copyOf(rows);
  }

  /**
   * One reading.
   *
   * @param name the file's name for it; empty if it has none
   * @param at in the metal or on a wall
   */
  public record Row(String name, int line, Point at, double temperature) {}

  /** What a field gives at each reading's place. */
  public double[] computedIn(TemperatureField field) {
    boolean many = rows.size() > FEW;
    return rows.stream()
        .mapToDouble(row -> many ? field.at(row.at()) : field.probe(row.at()))
        .toArray();
  }
}
